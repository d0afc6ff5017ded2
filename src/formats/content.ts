import type { Matrix } from '../linalg/matrix';
import type { NetworkDocument } from '../network/document';
import type { GraphBuilder } from './graph/graph-builder';
import type { Table } from './table/table';

export interface NamedBytes {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** A named array of a .mat or .npz file. Numbers are decoded only when they are asked for. */
export type Variable =
  | { kind: 'numbers'; name: string; rows: number; cols: number; read(): Matrix }
  | { kind: 'texts'; name: string; texts: string[] }
  | { kind: 'unreadable'; name: string; reason: string };

/** What a reader finds in a file, before it is taken as a network or as inputs. */
export type Content =
  | { kind: 'document'; document: NetworkDocument }
  | { kind: 'graph'; graph: GraphBuilder }
  | { kind: 'variables'; variables: Variable[] }
  | { kind: 'tables'; tables: Table[] };

export function matrixVariable(name: string, matrix: Matrix): Variable {
  return { kind: 'numbers', name, rows: matrix.rows, cols: matrix.cols, read: () => matrix };
}

import { InputError } from '../../network/input-error';
import { listed, quoted } from '../phrases';
import type { Reading } from '../reading';
import { numberIn } from '../text/file-number';
import { endColumns, isStackedByPandas } from './column-names';
import type { Layout } from './find-header';
import type { Row } from './table';
import { nameIn } from './table-matrix';

/** Cytoscape's edge table has no columns for the ends, but names each edge "a (interacts with) b". */
const CYTOSCAPE_NAME = /^(.{1,200}) \([^()]*\) (.+)$/;

/** The columns that hold an edge's nodes, and how a row gives their ids. */
export interface Ends {
  readonly columns: readonly number[];
  of(cells: readonly string[]): string[];
}

/** By name where there are names; the first columns that can hold nodes otherwise. */
function chooseColumns({ names }: Layout, reading: Reading): number[] {
  if (!names || isStackedByPandas(names)) return [0, 1];
  const named = endColumns(names);
  const spare = names.flatMap((name, k) =>
    named.includes(k) || /^(|#|id|index|weights?)$/i.test(name) ? [] : [k],
  );
  const [source, target] = named.map((column) => (column >= 0 ? column : spare.shift()));
  if (source === undefined || target === undefined) {
    const role = source === undefined ? 'source' : 'target';
    throw new InputError(`None of the columns ${listed(names)} can be the ${role} of an edge.`);
  }
  if (named.includes(-1)) {
    reading.note(`Edges run from ${quoted(names[source])} to ${quoted(names[target])}.`);
  }
  return [source, target];
}

/** numpy.savetxt writes node 1 as 1.000000000000000000e+00. */
function idReader(body: readonly Row[], ends: number[]): (cell?: string) => string {
  const whole = (cell = ''): boolean => cell === '' || Number.isSafeInteger(numberIn(cell));
  if (!body.every((row) => ends.every((column) => whole(row.cells[column])))) return nameIn;
  return (cell = '') =>
    /^\d+\.\d+e[+-]\d+$|^\d+\.0$/i.test(cell) ? `${Number(cell)}` : nameIn(cell);
}

export function endsOf(layout: Layout, reading: Reading): Ends {
  const { names = [], body } = layout;
  const joint = names.findIndex((name) => /^(shared )?name$/i.test(name));
  const isJoint = ({ cells }: Row): boolean => CYTOSCAPE_NAME.test(cells[joint] ?? '');
  if (endColumns(names).includes(-1) && body.every(isJoint)) {
    const split = (name = ''): string[] => CYTOSCAPE_NAME.exec(name)?.slice(1) ?? ['', ''];
    return { columns: [joint], of: (cells) => split(cells[joint]).map(nameIn) };
  }
  const columns = chooseColumns(layout, reading);
  const idIn = idReader(body, columns);
  return { columns, of: (cells) => columns.map((column) => idIn(cells[column])) };
}

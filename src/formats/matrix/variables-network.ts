import type { NetworkNode } from '../../network/document';
import type { Variable } from '../content';
import type { Graph } from '../graph/graph-builder';
import { quoted } from '../phrases';
import type { Reading } from '../reading';
import { cleanName } from '../text/names';
import { chooseVariable, ownName, type Wanted } from './choose-variable';
import { matrixNetwork, nodesNamed, notSquare, numberedNodes } from './matrix-network';
import { statedRows } from './orientation';

type Texts = Extract<Variable, { kind: 'texts' }>;

const ADJACENCY: Wanted = {
  objection: ({ rows, cols }) =>
    rows * cols === 0 ? 'is empty' : rows === cols ? undefined : notSquare(rows, cols),
  usualNames: [/^A$/, /^(adj|adjacency)(_?matrix)?$|^CIJ$/i],
};
const LABELS = /label|name|region|roi|area|node/i;
const POSITIONS = /^(xyz?|pos|positions?|coor|coords?|coordinates)$/i;

/** Those in the matrix's own struct come first. */
function byNearness(variables: Variable[], matrix: Variable): Variable[] {
  const parent = (variable: Variable): string => variable.name.slice(0, -ownName(variable).length);
  const isBeside = (variable: Variable): number => Number(parent(variable) === parent(matrix));
  return variables.toSorted((a, b) => isBeside(b) - isBeside(a));
}

function nodesOf(variables: Variable[], size: number, reading: Reading): NetworkNode[] {
  const lists = variables.filter(
    (each): each is Texts => each.kind === 'texts' && each.texts.length === size,
  );
  const named = lists.filter((each) => LABELS.test(ownName(each)));
  const isDistinct = ({ texts }: Texts): boolean => size > 1 && new Set(texts).size === size;
  const labels =
    named.find((each) => /^labels$/i.test(ownName(each))) ??
    named.find(isDistinct) ??
    named[0] ??
    lists.find(isDistinct);
  if (!labels) {
    const missed = variables.find((each) => each.kind === 'unreadable' && LABELS.test(each.name));
    if (missed?.kind === 'unreadable') {
      reading.note(`The nodes are numbered, since ${quoted(missed.name)} ${missed.reason}.`);
    }
    return numberedNodes(size);
  }
  const names = labels.texts.map(cleanName);
  const ids = lists.find((each) => each.name === 'ids');
  if (!ids) {
    reading.note(`The nodes' names are from ${quoted(labels.name)}.`);
    return nodesNamed(names);
  }
  return nodesNamed(ids.texts.map(cleanName)).map(({ id }, k) =>
    names[k] && names[k] !== id ? { id, label: names[k] } : { id },
  );
}

function place(nodes: NetworkNode[], variables: Variable[]): void {
  const found = variables.find(
    (each) =>
      each.kind === 'numbers' &&
      POSITIONS.test(ownName(each)) &&
      each.rows === nodes.length &&
      (each.cols === 2 || each.cols === 3),
  );
  if (found?.kind !== 'numbers') return;
  const { cols, data } = found.read();
  if (!data.every(Number.isFinite)) return;
  nodes.forEach((node, k) => Object.assign(node, { x: data[k * cols], y: data[k * cols + 1] }));
}

/** The adjacency matrix among a file's variables, with the names and positions beside it. */
export function variablesNetwork(variables: Variable[], reading: Reading): Graph {
  const chosen = chooseVariable(variables, ADJACENCY, reading);
  const matrix = chosen.read();
  const others = byNearness(variables, chosen).filter((each) => each !== chosen);
  const nodes = nodesOf(others, matrix.rows, reading);
  place(nodes, others);
  const orientation = others.find((each) => each.name === 'orientation');
  const stated = orientation?.kind === 'texts' ? statedRows(orientation.texts[0] ?? '') : undefined;
  return matrixNetwork(matrix, nodes, reading, stated);
}

import type { NetworkNode } from '../../network/document';
import type { Variable } from '../content';
import type { Graph } from '../graph/graph-builder';
import { matpowerNetwork } from '../models/matpower';
import { partialModelOf } from '../models/partial-model';
import { modelOf, withModel, type Model } from '../models/state-space';
import { quoted } from '../phrases';
import type { Reading } from '../reading';
import { cleanName } from '../text/names';
import { chooseVariable, ownName, type Numbers, type Wanted } from './choose-variable';
import {
  matrixNetwork,
  nodesNamed,
  notSquare,
  numberedNodes,
  ROWS_QUESTION,
} from './matrix-network';
import { statedRows } from './orientation';
import { unpackedNames } from './packed-names';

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
  const lists = variables
    .map((each) => (LABELS.test(ownName(each)) ? unpackedNames(each, size) : each))
    .filter((each): each is Texts => each.kind === 'texts' && each.texts.length === size);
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

/** A model's A is preferred, and its other matrices are no rivals unless they are of its size. */
function chooseMatrix(variables: Variable[], reading: Reading): { chosen: Numbers; model?: Model } {
  const models = variables.flatMap((each) => modelOf(each, variables) ?? []);
  const isPart = (each: Variable): boolean =>
    each.kind === 'numbers' &&
    each.name !== reading.options.variable &&
    models.some(({ A, B, C, D }) => [B, C, D].includes(each) && each.rows !== A.rows);
  const usualNames = [
    ...ADJACENCY.usualNames,
    { test: (name: string) => models.some(({ A }) => ownName(A) === name) },
  ];
  const chosen = chooseVariable(
    variables.filter((each) => !isPart(each)),
    { ...ADJACENCY, usualNames },
    reading,
  );
  return { chosen, model: modelOf(chosen, variables) };
}

/** The adjacency matrix among a file's variables, with the names and positions beside it. */
export function variablesNetwork(variables: Variable[], reading: Reading): Graph {
  const grid = matpowerNetwork(variables, reading);
  if (grid) return grid;
  const { chosen, model: whole } = chooseMatrix(variables, reading);
  const matrix = chosen.read();
  const others = byNearness(variables, chosen).filter((each) => each !== chosen);
  const nodes = nodesOf(others, matrix.rows, reading);
  place(nodes, others);
  const orientation = others.find((each) => each.name === 'orientation');
  const stated = orientation?.kind === 'texts' ? statedRows(orientation.texts[0] ?? '') : undefined;
  const partial = whole || stated ? undefined : partialModelOf(chosen, matrix, variables, reading);
  const model = whole ?? partial;
  if (!model) return matrixNetwork(matrix, nodes, reading, stated);
  const graph = matrixNetwork(matrix, nodes, reading, stated ?? 'targets');
  if (partial?.doubt && reading.options.rows === undefined)
    reading.record({ ...ROWS_QUESTION, chosen: 'targets', doubt: partial.doubt, guessed: true });
  return withModel(graph, model, variables, reading);
}

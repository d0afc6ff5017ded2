import { rowOf } from '../../linalg/matrix';
import { MAX_NODES } from '../../network/document';
import { InputError } from '../../network/input-error';
import type { Variable } from '../content';
import { GraphBuilder, type Graph } from '../graph/graph-builder';
import { tooManyNodes } from '../limits';
import { chooseVariable, ownName, sibling, type Numbers } from '../matrix/choose-variable';
import { MissingValues } from '../missing-values';
import { counted } from '../phrases';
import type { Reading } from '../reading';

/** Columns, counted from 0, as MATPOWER's CASEFORMAT lists them. */
const BUS = { number: 0, type: 1, area: 6, baseKV: 9 };
const BRANCH = { from: 0, to: 1, reactance: 3, status: 10 };
const BUS_TYPES = [undefined, 'PQ', 'PV', 'reference', 'isolated'];

function addBuses(graph: GraphBuilder, buses: Numbers, names?: Variable): void {
  if (buses.rows > MAX_NODES) throw tooManyNodes(buses.rows);
  const labels = names?.kind === 'texts' && names.texts.length === buses.rows ? names.texts : [];
  const table = buses.read();
  for (let k = 0; k < table.rows; k++) {
    const bus = rowOf(table, k);
    const place = `Row ${k + 1} of the buses`;
    if (!Number.isInteger(bus[BUS.number])) {
      throw new InputError(`${place}: the bus's number is not a whole number.`);
    }
    const id = String(bus[BUS.number]);
    graph.declare(id, place);
    const numbers = (['area', 'baseKV'] as const)
      .map((name) => [name, bus[BUS[name]]] as const)
      .filter(([, value]) => Number.isFinite(value));
    const type = BUS_TYPES[bus[BUS.type]] ?? '';
    graph.describe(id, { label: labels[k], attributes: [['type', type], ...numbers] });
  }
}

function addBranches(graph: GraphBuilder, branches: Numbers, reading: Reading): void {
  const table = branches.read();
  const missing = new MissingValues(reading);
  let outOfService = 0;
  for (let k = 0; k < table.rows; k++) {
    const branch = rowOf(table, k);
    const place = `Row ${k + 1} of the branches`;
    const [from, to] = [String(branch[BRANCH.from]), String(branch[BRANCH.to])];
    if (branch[BRANCH.status] === 0) {
      outOfService++;
      continue;
    }
    const unknown = [from, to].find((end) => !graph.has(end));
    if (unknown) throw new InputError(`${place}: there is no bus ${unknown}.`);
    const x = branch[BRANCH.reactance];
    const weight = 1 / Math.abs(x);
    const refusal = (): InputError =>
      new InputError(`${place}: from bus ${from} to ${to}, x is ${x}, so 1/|x| is not finite.`);
    graph.connect(from, to, Number.isFinite(weight) ? weight : missing.zeroOr(refusal), true);
  }
  missing.report();
  if (outOfService > 0) {
    reading.note(
      `${counted(outOfService, 'branch is', 'branches are')} out of service, and left out.`,
    );
  }
}

/** The grid of a MATPOWER case, if the variables are one and the user has asked for no other. */
export function matpowerNetwork(variables: Variable[], reading: Reading): Graph | undefined {
  const isCase = (each: Variable): boolean =>
    ownName(each) === 'branch' && sibling(variables, each, 'bus')?.kind === 'numbers';
  const cases = variables.filter(isCase);
  const asked = variables.find(({ name }) => name === reading.options.variable);
  if (cases.length === 0 || (asked && !cases.includes(asked))) return undefined;
  const wholeCase = cases.find(({ name }) => name === `${reading.options.variable}.branch`);
  if (wholeCase) reading.options.variable = wholeCase.name;
  const objection = ({ cols }: Numbers): string | undefined =>
    cols > BRANCH.reactance ? undefined : 'has no fourth column, which holds the reactance x';
  // A solved case keeps earlier copies of itself under `order`.
  const current = cases.filter((each) => each === asked || !each.name.includes('.order.'));
  const branches = chooseVariable(current, { objection, usualNames: [/^branch$/] }, reading);
  reading.format = 'MATPOWER case';
  reading.note(
    'Each bus is a node, and each branch in service an undirected edge of weight 1/|x|.',
  );
  const graph = new GraphBuilder(reading);
  const buses = sibling(variables, branches, 'bus') as Numbers;
  addBuses(graph, buses, sibling(variables, branches, 'bus_name'));
  addBranches(graph, branches, reading);
  return graph.finish();
}

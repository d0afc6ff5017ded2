import { toRows } from '../../linalg/matrix';
import { withScratch } from '../../linalg/scratch';
import type { NetworkDocument } from '../../network/document';
import { readObject } from '../../network/fields';
import { someOf } from '../../network/find-node';
import type { Groups } from '../../network/groups';
import { InputError } from '../../network/input-error';
import type { OnProgress, ProblemKind } from '../../control/outcome';
import { groupEnergies } from '../../control/steering/group-energies';
import type { NoSteering } from '../../control/steering/minimum-energy';
import { Controller } from '../../control/steering/steer';
import type { CostWeights } from '../../control/steering/transition';
import { readGroups } from './analyze-groups';
import { errorFor, readNetwork, type SymmetryOption, type ValidNetwork } from './arguments';
import { readCostWeights, readState, type CostOptions, type State } from './steer-arguments';

interface SharedOptions extends CostOptions, SymmetryOption {
  onProgress?: OnProgress;
}

export interface SteerOptions extends SharedOptions {
  from: State;
  /** With outputs, only their entries count. */
  to: State;
}

export interface SteerResult {
  /** Ids, in the order of the columns of `states`, and of the rows and columns of `ecm`. */
  nodes: string[];
  /** Σ uᵀu, or its integral. */
  energy: number;
  /** What the input minimises: ρ times the energy, plus the state penalty. */
  cost: number;
  /** How many significant digits of `energy`, of `cost`, and of `ecm` in norm, can be trusted. */
  digits: number;
  /** This and the next three are null, with a warning, if no simulation confirms the input. */
  times: number[] | null;
  /** A row for each time, but in discrete time none for the last. A column for each input. */
  inputs: number[][] | null;
  /** A row for each time. */
  states: number[][] | null;
  /** Each input's part of the energy. */
  inputEnergy: number[] | null;
  /** Θ[target][source], half the slope of `cost`. Null, with a warning, where that has no slope. */
  ecm: number[][] | null;
  warnings: string[];
}

export interface SteerGroupsOptions extends SharedOptions {
  /** A node attribute. A group's state is 1 on its nodes and 0 elsewhere. */
  groupBy: string;
}

export interface SteerGroupsResult {
  /** The energy from each group (column) to each group (row). Null, with a warning, if it has none. */
  groups: { names: string[]; energy: (number | null)[][] };
  /** The fewest trusted digits of any entry. */
  digits: number;
  warnings: string[];
}

const FEWER_OUTPUTS = 'Choose fewer nodes to control as outputs (--outputs), or add inputs.';
/** The other commands offer another metric here, which would not help a transition. */
const WAYS_OUT: Partial<Record<ProblemKind, string>> = {
  uncontrollable: FEWER_OUTPUTS,
  'short-horizon': 'Lengthen the horizon, or add inputs.',
  'ill-conditioned': '',
};

function steeringError({ problem, nearest }: NoSteering, valid: ValidNetwork): InputError {
  const wayOut = WAYS_OUT[problem.kind];
  if (wayOut === undefined) return errorFor(problem, valid);
  const ids = nearest?.nodes.map((node) => valid.document.nodes[node].id);
  const where = ids && `The nearest reachable state differs at ${someOf(ids)}.`;
  return new InputError([problem.message, where, wayOut].filter(Boolean).join(' '));
}

/** The input of least cost from one state to another, and the ECM of that cost. */
export function steer(network: NetworkDocument, options: SteerOptions): Promise<SteerResult>;
/** The energy of the optimal transition between each pair of groups. */
export function steer(
  network: NetworkDocument,
  options: SteerGroupsOptions,
): Promise<SteerGroupsResult>;
export async function steer(
  network: NetworkDocument,
  options: SteerOptions | SteerGroupsOptions,
): Promise<SteerResult | SteerGroupsResult> {
  const { from, to, groupBy } = readObject(options, 'The options');
  if (groupBy !== undefined && (from ?? to) !== undefined) {
    throw new InputError('Give either "from" and "to", or "groupBy".');
  }
  const valid = readNetwork(network, options);
  const weights = readCostWeights(valid.document, options);
  const groups = readGroups(valid.document, groupBy);
  const result = withScratch(() =>
    groups
      ? betweenGroups(valid, groups, weights, options.onProgress)
      : betweenStates(valid, { from, to }, weights, options.onProgress),
  );
  if (options.reference !== undefined && !weights.penalty) {
    result.warnings.push('The reference state has no effect, since the state weight is 0.');
  }
  return result;
}

function betweenStates(
  valid: ValidNetwork,
  { from, to }: { from: unknown; to: unknown },
  weights: CostWeights,
  onProgress?: OnProgress,
): SteerResult {
  const { document, system } = valid;
  const transition = {
    start: readState(document, from, '"from"'),
    target: readState(document, to, '"to"'),
  };
  const controller = new Controller(system, weights, onProgress);
  const steering = controller.steer(transition);
  if (!steering.ok) throw steeringError(steering, valid);
  const { energy, cost, trajectory } = steering;
  const centrality = controller.centrality(transition);

  const warnings: string[] = [];
  if (!trajectory.ok) warnings.push(`The input is left out. ${trajectory.problem.message}`);
  if (!centrality.ok) warnings.push(`There is no ECM. ${centrality.problem.message}`);
  return {
    nodes: document.nodes.map(({ id }) => id),
    energy: energy.value,
    cost: cost.value,
    digits: Math.floor(
      Math.min(energy.digits, cost.digits, centrality.ok ? centrality.digits : Infinity),
    ),
    times: trajectory.ok ? [...trajectory.times] : null,
    inputs: trajectory.ok ? toRows(trajectory.inputs) : null,
    states: trajectory.ok ? toRows(trajectory.states) : null,
    inputEnergy: trajectory.ok ? [...trajectory.inputEnergy] : null,
    ecm: centrality.ok ? toRows(centrality.ecm) : null,
    warnings,
  };
}

function betweenGroups(
  valid: ValidNetwork,
  groups: Groups,
  weights: CostWeights,
  onProgress?: OnProgress,
): SteerGroupsResult {
  const table = groupEnergies(valid.system, groups, weights, onProgress);
  if (!table.ok) throw steeringError(table, valid);
  const energy = toRows(table.energy).map((row) =>
    row.map((entry) => (Number.isNaN(entry) ? null : entry)),
  );
  return {
    groups: { names: [...groups.names], energy },
    digits: Math.floor(table.digits),
    warnings: table.gap ? [`Some transitions have no energy. ${table.gap.message}`] : [],
  };
}

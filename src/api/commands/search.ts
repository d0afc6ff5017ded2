import type { NetworkDocument } from '../../network/document';
import { readObject, wrongValue } from '../../network/fields';
import { InputError } from '../../network/input-error';
import type { Metric } from '../../control/metrics/objective';
import type { OnProgress } from '../../control/outcome';
import { paperWeight, type Choice, type FirstOrder } from '../../control/search/first-order';
import type { System } from '../../control/system';
import { DEFAULT_TOP, searchEdges } from '../paper';
import { errorFor, readObjective, readNetwork, type SymmetryOption } from './arguments';

export interface SearchOptions extends SymmetryOption {
  /** `trace` unless given. */
  metric?: Metric;
  /** When positive, the metric is taken of W + εI, which is defined for any network. */
  epsilon?: number;
  /** What is added to one edge at a time. 0.99 w_max unless given, where the network has one. */
  weight?: number;
  /** How many edges to list: 5 unless given. */
  top?: number;
  onProgress?: OnProgress;
}

export interface SearchedEdge {
  source: string;
  target: string;
  /** The metric after the weight is added to this edge. */
  value: number;
  /** How many significant digits of `value` can be trusted. */
  digits: number;
  /** Whether the network is stable after the change. */
  stable: boolean;
}

export interface SearchResult {
  metric: Metric;
  epsilon?: number;
  weight: number;
  /** Best first, with self-loops left out and an undirected edge once. The first value is the paper's f_EX. */
  best: SearchedEdge[];
  /** f_I, the metric before any change. Null, with a warning, where it has no value. */
  initial: { value: number; digits: number } | null;
  /** f_EC, on the edge that the ECM picks. Null, with a warning, where it has no value. */
  central: SearchedEdge | null;
  /** f_g, the paper's estimate of f_EX. Null where it is not defined. */
  estimate: number | null;
  warnings: string[];
}

/** The edges, present or not, on which an added weight gives the highest metric. */
export async function search(
  network: NetworkDocument,
  options: SearchOptions = {},
): Promise<SearchResult> {
  const objective = readObjective(readObject(options, 'The options'));
  const { top = DEFAULT_TOP, onProgress } = options;
  if (!Number.isInteger(top) || top < 1) throw wrongValue('"top"', 'a whole number from 1 up', top);
  const valid = readNetwork(network, options);
  const weight = readWeight(options.weight, valid.system);

  const { found } = searchEdges(valid.system, objective, weight, { top, onProgress });
  if (!found.ok) throw errorFor(found.problem, valid);

  const { nodes } = valid.document;
  const named = ({ source, target, value, digits, stable }: Choice): SearchedEdge => ({
    source: nodes[source].id,
    target: nodes[target].id,
    value,
    digits: Math.floor(digits),
    stable,
  });
  const { initial, central, estimate } = found;
  return {
    ...objective,
    weight,
    best: found.best.map(named),
    initial: initial.ok ? { value: initial.value, digits: Math.floor(initial.digits) } : null,
    central: central.ok ? named(central) : null,
    estimate: estimate.ok ? estimate.value : null,
    warnings: warningsOf(found),
  };
}

function readWeight(given: unknown, system: System): number {
  if (given === undefined) {
    const weight = paperWeight(system);
    if (weight !== undefined) return weight;
    throw new InputError('Give a weight: this network has no w_max from which to choose one.');
  }
  if (typeof given === 'number' && Number.isFinite(given) && given !== 0) return given;
  throw wrongValue('The weight', 'a finite number other than 0', given);
}

function warningsOf({ initial, central, estimate, skipped }: FirstOrder): string[] {
  const warnings = skipped.map(({ edges, message }) => `Edges left out: ${edges}. ${message}`);
  if (!initial.ok) warnings.push(`Unchanged, the metric has no value. ${initial.problem.message}`);
  else if (!central.ok) warnings.push(`There is no f_EC. ${central.problem.message}`);
  if (estimate.ok && estimate.crossesPole) {
    warnings.push('The fit behind the estimate f_g crosses a pole, so do not rely on f_g.');
  }
  return warnings;
}

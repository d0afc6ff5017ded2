import type { EdgeEnds, NetworkDocument } from '../../network/document';
import { readList, readNumber, readObject, readText, wrongValue } from '../../network/fields';
import { findNode } from '../../network/find-node';
import { attackersOf } from '../../control/design/attackers';
import { goalOf } from '../../control/design/goal';
import { optimizeEdges } from '../../control/design/optimize-edges';
import type { DesignRequest } from '../../control/design/request';
import { sidesOf } from '../../control/design/trade-off';
import type { Metric } from '../../control/metrics/objective';
import type { OnProgress } from '../../control/outcome';
import { stabilityOf } from '../../control/stability/stability';
import { errorFor, readObjective, readNetwork } from './arguments';

export interface OptimizeOptions {
  /** The most edges that may change. */
  edges: number;
  /** The most that the sizes of the changes may add up to. */
  budget: number;
  /** `trace` unless given. */
  metric?: Metric;
  /** When positive, the metric is taken of W + εI, which is defined for any network. */
  epsilon?: number;
  minimize?: boolean;
  /**
   * The limit on the spectral radius of A, or of e^A in continuous time: 0.99 unless given. A
   * network that starts above it is held to its present one.
   */
  maxRadius?: number;
  only?: 'all' | 'existing' | 'new';
  locked?: EdgeEnds[];
  /** No weight changes sign, and a network without negative edges gets none. */
  keepSigns?: boolean;
  /** The largest change to one edge. */
  cap?: number;
  /**
   * Both directions of a pair change alike, and count as one edge with one change. In an undirected
   * network they always do.
   */
  symmetric?: boolean;
  selfLoops?: boolean;
  /** For the document's malicious inputs: `trace` and 1 unless given. */
  attackerMetric?: Metric;
  attackerWeight?: number;
  onProgress?: OnProgress;
}

export interface OptimizeResult {
  /** Weights to add, largest first. Empty if nothing allowed was found to help. */
  changes: (EdgeEnds & { delta: number })[];
  metric: Metric;
  epsilon?: number;
  /** The metric; with malicious inputs, the control inputs' less the attackers' times their weight. */
  before: number;
  after: number;
  /** How many significant digits of `before` and `after` can be trusted. */
  digits: number;
  /** Each side's own metric, when there are both control and malicious inputs. */
  sides?: Record<'control' | 'attackers', { before: number; after: number }>;
  /** The spectral radius of the changed network. */
  spectralRadius: number;
  /** In continuous time only: the greatest real part of its eigenvalues. */
  spectralAbscissa?: number;
  /** `gains[k]` is the best improvement found with at most k edges. */
  gains: number[];
  warnings: string[];
}

function readDesign(document: NetworkDocument, options: OptimizeOptions): DesignRequest {
  const given = readObject(options, 'The options');
  const number = (name: string): number | undefined =>
    given[name] === undefined ? undefined : readNumber(given[name], `The option ${name}`);
  const flag = (name: string): boolean => {
    const value = given[name] ?? false;
    if (typeof value === 'boolean') return value;
    throw wrongValue(`The option ${name}`, 'true or false', value);
  };
  const locked = readList(given.locked ?? [], 'The option locked').map((edge) => {
    const { source, target } = readObject(edge, 'A locked edge');
    return {
      source: findNode(document, readText(source, 'The source of a locked edge')),
      target: findNode(document, readText(target, 'The target of a locked edge')),
    };
  });
  const objective = readObjective(given);
  const attackerMetric = readObjective({ metric: given.attackerMetric }).metric;
  return {
    objective,
    attackers: attackersOf(document, objective, attackerMetric, number('attackerWeight') ?? 1),
    minimize: flag('minimize'),
    edges: readNumber(given.edges, 'The option edges'),
    budget: readNumber(given.budget, 'The option budget'),
    maxRadius: number('maxRadius'),
    only: options.only,
    locked,
    keepSigns: flag('keepSigns'),
    cap: number('cap'),
    symmetric: flag('symmetric'),
    selfLoops: flag('selfLoops'),
  };
}

/**
 * The best set of changes found, which need not be the optimum. Rejects with an InputError if the
 * network as it stands has no value for the metric.
 */
export async function optimize(
  network: NetworkDocument,
  options: OptimizeOptions,
): Promise<OptimizeResult> {
  const valid = readNetwork(network);
  const { document, system } = valid;
  const design = readDesign(document, options);
  const proposal = optimizeEdges(system, design, options.onProgress);
  if (!proposal.ok) throw errorFor(proposal.problem, valid);

  const { before, after } = proposal;
  const goal = goalOf(system, design);
  const [was, is] = design.attackers ? [system.A, proposal.A].map((A) => sidesOf(goal, A)) : [];
  const { spectralRadius, radiusOrAbscissa } = stabilityOf(proposal.A, system.time);
  const warnings = [...proposal.warnings];
  if (design.attackers) {
    const { objective, weight } = design.attackers;
    const theirs = `${weight} × the malicious inputs' ${objective.metric}`;
    const ours = `the control inputs' ${design.objective.metric}`;
    warnings.unshift(`The values are ${goal.length > 1 ? `${ours} less` : 'minus'} ${theirs}.`);
  }
  return {
    changes: proposal.changes.map(({ source, target, delta }) => ({
      source: document.nodes[source].id,
      target: document.nodes[target].id,
      delta,
    })),
    ...design.objective,
    before: before.value,
    after: after.value,
    digits: Math.floor(Math.min(before.digits, after.digits)),
    ...(was &&
      is && {
        sides: {
          control: { before: was.control.value, after: is.control.value },
          attackers: { before: was.attackers.value, after: is.attackers.value },
        },
      }),
    spectralRadius,
    ...(system.time === 'continuous' && { spectralAbscissa: radiusOrAbscissa }),
    gains: proposal.gains,
    warnings,
  };
}

import type { NetworkDocument } from '../../network/document';
import { readNumber, readObject, readText, wrongValue } from '../../network/fields';
import { findNode } from '../../network/find-node';
import { boundsReport, type BoundsReport } from '../../control/bounds/report';
import { EdgeVariation } from '../../control/curve/edge-variation';
import { openingSpan, wholeSpan } from '../../control/curve/spans';
import { WeightCurve } from '../../control/curve/weight-curve';
import type { Metric, Objective } from '../../control/metrics/objective';
import type { EdgeRanges } from '../../control/stable-range/stable-ranges';
import type { EdgeIndex } from '../../control/system';
import { contains } from '../../control/stable-range/interval';
import { edgeLimits } from '../analysis';
import {
  errorFor,
  readNetwork,
  readObjective,
  type SymmetryOption,
  type ValidNetwork,
} from './arguments';

export interface EdgeOptions extends SymmetryOption {
  /** The id of the edge's source, or a label that only it has. The edge need not exist. */
  from: string;
  to: string;
  /** An added weight, for which to give the bounds on the metrics. */
  weight?: number;
  /** Whether to give the metric against added weight. */
  curve?: boolean;
  /** The curve's metric. The default is the trace. */
  metric?: Metric;
  /** The curve is of W + εI when this is positive. */
  epsilon?: number;
}

/** An open interval of added weight. A null end is unbounded. */
export type WeightRange = [number | null, number | null];

/** About this many digits of a range's ends are right. */
export const RANGE_END_DIGITS = 9;

export interface EdgeResult {
  source: string;
  target: string;
  /** The weight that the edge has now: 0 if it is absent. */
  presentWeight: number;
  /** The paper's range. Null unless the network is directed, time is discrete and ρ(|A|) < 1. */
  guaranteed: WeightRange | null;
  /** The widest range that keeps the network stable. Null, with a warning, if it is not now. */
  exact: WeightRange | null;
  /** Every stable range, in rising order, whether or not the network is stable now. Null, with a
   * warning, if they are lost in rounding. */
  stableRanges: WeightRange[] | null;
  /** With `weight`: upper bounds on the metrics before and after, beside their true values. */
  bounds?: BoundsReport;
  /** With `curve`: the metric in order of added weight. No line may be drawn across a null. */
  curve?: { added: number; value: number | null }[];
  warnings: string[];
}

/** The weights that can be added to one edge for the network to stay, or become, stable. */
export async function edge(network: NetworkDocument, options: EdgeOptions): Promise<EdgeResult> {
  const fields = readObject(options, 'The options');
  const { from, to, weight: given, curve = false } = fields;
  if (typeof curve !== 'boolean') throw wrongValue('"curve"', 'true or false', curve);
  const objective = curve && readObjective(fields);
  const weight = given === undefined ? undefined : readNumber(given, 'The weight');
  const { document, system } = readNetwork(network, options);
  const source = findNode(document, readText(from, '"from"'));
  const target = findNode(document, readText(to, '"to"'));

  const { guaranteed, exact, stable } = edgeLimits(system, { source, target });
  const warnings = exact.ok ? [] : [exact.problem.message];
  if (!stable.ok && exact.ok) {
    warnings.push('Whether there are stable ranges beyond the exact one is lost in rounding.');
  } else if (!stable.ok && !warnings.includes(stable.problem.message)) {
    warnings.push(stable.problem.message);
  }
  const known = stable.ok ? stable.ranges : exact.ok ? [exact.range] : undefined;
  if (weight !== undefined && known?.every((range) => !contains(range, weight))) {
    warnings.push(
      `An added weight of ${weight} is outside the stable interval${known.length > 1 ? 's' : ''}.`,
    );
  }
  return {
    source: document.nodes[source].id,
    target: document.nodes[target].id,
    presentWeight: system.A.data[target * system.A.cols + source],
    guaranteed: guaranteed === null ? null : rangeOf([-guaranteed, guaranteed]),
    exact: exact.ok ? rangeOf(exact.range) : null,
    stableRanges: stable.ok ? stable.ranges.map(rangeOf) : null,
    ...(weight !== undefined && {
      bounds: boundsReport(system, { edge: { source, target }, weight }),
    }),
    ...(objective && {
      curve: wholeCurve({ document, system }, { source, target }, objective, { exact, stable }),
    }),
    warnings,
  };
}

/** Rejects with an InputError if the metric has no value at any weight. */
function wholeCurve(
  network: ValidNetwork,
  edge: EdgeIndex,
  objective: Objective,
  ranges: EdgeRanges,
): EdgeResult['curve'] {
  const curve = new WeightCurve(new EdgeVariation(network.system, edge), objective, ranges);
  const opening = openingSpan(network.system, edge, ranges);
  Array.from(curve.refine(wholeSpan(opening, ranges), opening));
  const points = curve.points();
  const present = points.find(({ added }) => added === 0)!.outcome;
  if (!present.ok && points.every(({ outcome }) => !outcome.ok)) {
    throw errorFor(present.problem, network);
  }
  const last = points.findLastIndex(({ outcome }) => outcome.ok);
  return points.flatMap(({ added, outcome, chordError }, k) => {
    if (!outcome.ok) return [];
    const point = { added, value: outcome.value };
    if (chordError !== undefined || k === last) return [point];
    const next = points[k + 1];
    return [point, { added: next.outcome.ok ? (added + next.added) / 2 : next.added, value: null }];
  });
}

function rangeOf([low, high]: [number, number]): WeightRange {
  return [low === -Infinity ? null : low, high === Infinity ? null : high];
}

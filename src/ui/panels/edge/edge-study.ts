import type { EdgeIndex, Measured, Objective, Outcome } from '../../../api/model';
import { sumOf } from '../../../api/trusted-digits';
import { weightIn, type Model } from '../../../state/model';
import { roomForMoreWork } from '../../../state/results';
import type { Engine } from '../../../worker/engine.worker';
import type { Task } from '../hooks/use-job';
import {
  knownRanges,
  nearestStabilisingRange,
  stabilisingWeight,
  type Limits,
} from './stable-weights';

export interface CurvePoint {
  added: number;
  outcome: Outcome<Measured>;
}

/** Everything that the edge panel shows. The fields are computed in this order. */
export interface EdgeStudy {
  objective: Objective;
  shares: ReturnType<Engine['inputShares']>;
  limits?: Limits;
  /** The added weights that the slider and the curve span. */
  span?: [number, number];
  /** The points in order of weight. More are added between them as time allows. */
  curve: CurvePoint[];
  bounds?: ReturnType<Engine['boundCurves']>;
}

/** The curve gains no further points once it has taken this long. */
const PATIENCE_MS = 2500;
/** The number of intervals that the curve starts with, on each side of zero. */
const FIRST_INTERVALS = 4;
const MOST_INTERVALS = 64;
const SHOW_EVERY_MS = 150;

/**
 * The span reaches a little beyond both stability limits, unless one is so far off that it would
 * flatten the rest of the curve.
 */
export function spanOf(limits: Limits, model: Model, edge: EdgeIndex): [number, number] {
  const { exact } = limits;
  const { A } = model.system;
  const heaviest = A.data.reduce((most, weight) => Math.max(most, Math.abs(weight)), 0);
  const unit = heaviest > 0 && (!exact.ok || heaviest > 1) ? heaviest : 1;
  const [low, high] = exact.ok ? exact.range : [-Infinity, Infinity];
  const reach = (limit: number): number =>
    Math.abs(limit) < 8 * unit ? 1.08 * Math.abs(limit) : 2 * unit;
  const weight = weightIn(model, edge);
  // Removing the edge altogether is always within reach, and so is making the network stable.
  const kept = [
    -weight,
    ...knownRanges(limits)
      .flat()
      .filter((end) => Math.abs(end) < 8 * unit)
      .map((end) => 1.08 * end),
  ];
  const [nearest, inside] = [nearestStabilisingRange(limits), stabilisingWeight(limits)];
  if (!nearest || inside === undefined) {
    return [Math.min(-reach(low), ...kept), Math.max(reach(high), ...kept)];
  }
  const shown = nearest.map((end) =>
    Math.abs(end) < 8 * Math.max(unit, Math.abs(inside)) ? end : 2 * inside,
  );
  const [from, to] = [Math.min(0, ...shown, ...kept), Math.max(0, ...shown, ...kept)];
  return [from - 0.15 * (to - from), to + 0.15 * (to - from)];
}

export function studyEdge(
  model: Model,
  objective: Objective,
  edge: EdgeIndex,
  withBounds: boolean,
  extra: number,
): Task<Engine, EdgeStudy | undefined> {
  return async (api, { publish, isCancelled }) => {
    let shown = performance.now();
    await roomForMoreWork();
    if (isCancelled()) return undefined;
    await api.load(model.serial, model.system);
    let study: EdgeStudy = { objective, shares: await api.inputShares(objective, edge), curve: [] };
    const advance = (change: Partial<EdgeStudy>): boolean => {
      study = { ...study, ...change };
      if (performance.now() - shown > SHOW_EVERY_MS && !isCancelled()) {
        publish(study);
        shown = performance.now();
      }
      return isCancelled();
    };
    if (advance({})) return study;

    const limits = await api.edgeLimits(edge);
    const natural = spanOf(limits, model, edge);
    const [low, high] = [Math.min(natural[0], extra), Math.max(natural[1], extra)];
    if (advance({ limits, span: [low, high] })) return study;

    const curveStarted = performance.now();
    // Without the edge the metric often has a pole, which the curve must not be drawn across.
    const removal = -weightIn(model, edge);
    // At an infinite horizon the curve exists only in the stable ranges, however narrow they are.
    const apart = knownRanges(limits)
      .filter(([from, to]) => from >= 0 || to <= 0)
      .map(([from, to]) => [Math.max(from, low), Math.min(to, high)])
      .filter(([from, to]) => from < to);
    for (let intervals = FIRST_INTERVALS; intervals <= MOST_INTERVALS; intervals *= 2) {
      const first = intervals === FIRST_INTERVALS;
      // The points are computed outwards from zero on both sides, so that a slow curve shows its
      // most useful part first.
      const shares = Array.from({ length: intervals }, (_, k) => (k + 1) / intervals).filter(
        (_, k) => first || k % 2 === 0,
      );
      const fresh = shares.flatMap((share) => [share * high, share * low]);
      const inside = apart.flatMap(([from, to]) =>
        shares.filter((share) => share < 1).map((share) => from + share * (to - from)),
      );
      const weights = new Set(first ? [...inside, 0, ...fresh, removal] : [...inside, ...fresh]);
      for (const added of weights) {
        const point = { added, outcome: await api.valueWith(objective, edge, added) };
        if (advance({ curve: [...study.curve, point].sort((a, b) => a.added - b.added) }))
          return study;
      }
      if (2 * (performance.now() - curveStarted) > PATIENCE_MS) break;
    }
    if (withBounds)
      advance({
        bounds: await api.boundCurves(
          objective,
          edge,
          study.curve.map(({ added }) => added),
        ),
      });
    return study;
  };
}

/** The metric's rate of change with the edge's weight: twice the sum of the inputs' parts of Θ. */
export function slopeOf({ shares }: EdgeStudy): Measured | undefined {
  if (!shares.ok) return undefined;
  const { value, digits } = sumOf(shares.shares, shares.digits);
  return { value: 2 * value, digits };
}

export function baseValueOf({ curve }: EdgeStudy): Outcome<Measured> | undefined {
  return curve.find(({ added }) => added === 0)?.outcome;
}

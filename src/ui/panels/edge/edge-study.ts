import type { Remote } from 'comlink';
import type { Interval } from '../../../api/analysis';
import { openingSpan, type CurvePoint } from '../../../api/curve';
import type { EdgeIndex, Measured, Objective, Outcome } from '../../../api/model';
import { slopeFromEcm, slopeFromShares } from '../../../api/slope';
import type { Model } from '../../../state/model';
import { roomForMoreWork, useResults } from '../../../state/results';
import type { Engine } from '../../../worker/engine.worker';
import type { Task } from '../hooks/use-job';
import type { Limits } from './stable-weights';

/** Everything that the edge panel shows. */
export interface EdgeStudy {
  model: Model;
  objective: Objective;
  edge: EdgeIndex;
  /** The metric's rate of change with the edge's weight, if it has one. */
  slope: Measured | undefined;
  limits: Limits;
  /** The added weights that the slider and the curve span until the user zooms. */
  opening: Interval;
  curve: CurvePoint[];
  shares?: ReturnType<Engine['inputShares']>;
  bounds?: Awaited<ReturnType<Engine['boundCurves']>>;
}

interface Wanted {
  /** The added weights in view, if not the opening span. */
  span?: Interval;
  bounds: boolean;
  shares: boolean;
}

/** A slow curve is left with gaps after this long. Zooming in gives it as long again. */
const PATIENCE_MS = 10_000;
/**
 * This is shorter than the time after which the supervisor ends a worker whose job is cancelled.
 */
const SLICE_MS = 150;
/** Drawing the chart takes time from computing it, so an unfinished curve is drawn only this often. */
const DRAW_EVERY_MS = 600;
/** The inputs' shares cost more than the whole ECM. With more inputs than this, they wait to be asked for. */
const FEW_INPUTS = 50;

/** The ECM on screen, if it is of all the inputs and of this same model and metric. */
function shownEcm(
  model: Model,
  objective: Objective,
): ReturnType<Engine['centrality']> | undefined {
  const { subject, value } = useResults.getState().answers.centrality ?? {};
  const isSame = subject?.model === model && subject.objective === objective && !subject.inputs;
  return isSame ? value : undefined;
}

/** The slider needs everything except the curve and the bounds. */
export async function outlineEdge(
  api: Remote<Engine>,
  model: Model,
  objective: Objective,
  edge: EdgeIndex,
  withShares = false,
): Promise<EdgeStudy> {
  await api.load(model.serial, model.system);
  const limits = await api.edgeLimits(edge);
  const isListed = withShares || model.system.B.cols <= FEW_INPUTS;
  const shares = isListed ? await api.inputShares(objective, edge) : undefined;
  const slope = shares
    ? slopeFromShares(shares)
    : slopeFromEcm(shownEcm(model, objective) ?? (await api.centrality(objective)), edge);
  const opening = openingSpan(model.system, edge, limits);
  return { model, objective, edge, slope, limits, opening, shares, curve: [] };
}

/** Zooming changes only the curve, so the latest outline is kept. */
let latest: EdgeStudy | undefined;

export function studyEdge(
  model: Model,
  objective: Objective,
  edge: EdgeIndex,
  wanted: Wanted,
): Task<Engine, EdgeStudy | undefined> {
  return async (api, { publish, isCancelled }) => {
    const asked = performance.now();
    const isKnown =
      latest?.model === model &&
      latest.objective === objective &&
      latest.edge.source === edge.source &&
      latest.edge.target === edge.target &&
      (latest.shares || !wanted.shares);
    if (isKnown) await api.load(model.serial, model.system);
    else await roomForMoreWork();
    if (isCancelled()) return undefined;
    let study = isKnown ? latest! : await outlineEdge(api, model, objective, edge, wanted.shares);
    if (isCancelled()) return undefined;
    latest = study;
    if (!isKnown && performance.now() - asked > SLICE_MS) publish(study);

    const span = wanted.span ?? study.opening;
    let drawn = performance.now();
    for (const deadline = performance.now() + PATIENCE_MS; ;) {
      const { points, isDone } = await api.refineCurve(
        objective,
        edge,
        study.limits,
        span,
        SLICE_MS,
      );
      study = { ...study, curve: points };
      if (isCancelled()) return undefined;
      if (isDone || performance.now() > deadline) break;
      if (performance.now() - drawn < DRAW_EVERY_MS) continue;
      publish(study);
      drawn = performance.now();
    }
    const weights = study.curve.map(({ added }) => added);
    return wanted.bounds
      ? { ...study, bounds: await api.boundCurves(objective, edge, weights) }
      : study;
  };
}

export function baseValueOf({ curve }: EdgeStudy): Outcome<Measured> | undefined {
  return curve.find(({ added }) => added === 0)?.outcome;
}

import { transpose } from '../../linalg/entrywise';
import { identity, type Matrix } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import { analysisOf, type Analysis } from '../analysis/analysis';
import type { Objective } from '../metrics/objective';
import type { OnProgress } from '../outcome';
import type { EdgeIndex, System } from '../system';
import { STABLE, closeLoop, emptyFeedback } from './feedback';
import type { Formula } from './formula';
import { logdetFormula } from './logdet-formula';
import { sheetOf, type Screen } from './sheet';
import { traceFormula } from './trace-formula';
import { circleOf, columnOf, samplerOf, sharedPower, squaringsFor } from './unit-circle';
import type { Circle } from './unit-circle';
import { whiten } from './whitening';

/** One weight for every edge, or each edge's own, where 0 leaves the edge out. */
type AddedWeight = number | ((edge: EdgeIndex) => number);

interface Prepared {
  readonly base: number;
  readonly squarings: number;
  readonly build: (circle: Circle) => Formula | undefined;
}

/**
 * All edges but self-loops at once, as `screens[objective][weight]`; the weights and objectives
 * share most of the work. An objective has no screens unless it is the trace or the log-det of a
 * stable network in discrete time, and its formula can be trusted there. With `top`,
 * an edge that is clearly not among that many of the highest may get a ceiling alone.
 */
export function screenEdges(
  system: System,
  objectives: readonly Objective[],
  weights: readonly AddedWeight[],
  onProgress?: OnProgress,
  top?: number,
): (Screen[] | undefined)[] {
  const { A, B } = system;
  const n = A.rows;
  const squarings = system.time === 'discrete' ? squaringsFor(A) : undefined;
  if (squarings === undefined) return objectives.map(() => undefined);
  onProgress?.('Sampling the network');
  const analysis = analysisOf({ ...system, horizon: 'infinite' });
  const prepared = objectives.map((objective) => prepare(A, analysis, objective, squarings));
  const circle = circleOf(Math.max(squarings, ...prepared.map((each) => each?.squarings ?? 0)));
  const stabilities = weights.map(() => new Uint8Array(n * n));
  const jobs = prepared.map((each) => {
    const formula = each?.build(circle);
    return (
      formula && {
        formula,
        sheets: stabilities.map((stability) => sheetOf(each!.base, stability, top)),
      }
    );
  });
  const live = jobs.filter((job) => job !== undefined);

  const sampleRow = samplerOf(transpose(A), circle);
  const feedback = emptyFeedback(n, circle);
  const [I, Bt] = [identity(n), transpose(B)];
  for (let source = 0; source < n && live.length > 0; source++) {
    onProgress?.('Estimating every edge', source / n);
    const paths = sampleRow(columnOf(I, source));
    const drive = sharedPower(multiply(Bt, paths), circle);
    const fromSource = live.map(({ formula }) => formula(source, drive));
    weights.forEach((weight, w) => {
      const stableTargets: number[] = [];
      for (let target = 0; target < n; target++) {
        if (target === source) continue;
        const added = typeof weight === 'number' ? weight : weight({ source, target });
        if (added === 0) continue;
        closeLoop(feedback, paths, circle, target, added);
        stabilities[w][target * n + source] = feedback.stability[target];
        if (feedback.stability[target] === STABLE) stableTargets.push(target);
      }
      live.forEach(({ sheets }, job) =>
        sheets[w].fill(fromSource[job], feedback, source, stableTargets),
      );
    });
  }
  return jobs.map((job) => job?.sheets.map(({ screen }) => screen));
}

function prepare(
  A: Matrix,
  analysis: Analysis,
  objective: Objective,
  squarings: number,
): Prepared | undefined {
  if (objective.metric !== 'trace' && objective.metric !== 'logdet') return undefined;
  const found = analysis.gramian();
  if (!found.ok) return undefined;
  const W = found.gramian;

  let plan: Omit<Prepared, 'base'> | undefined;
  if (objective.metric === 'trace') {
    const dual = { A: transpose(A), B: identity(A.rows) };
    const Q = analysisOf({ ...dual, time: 'discrete', horizon: 'infinite' }).gramian();
    if (Q.ok) plan = { squarings, build: (circle) => traceFormula(A, W, Q.gramian, circle) };
  } else {
    // Whitening magnifies faint paths, so they may need more samples than A itself does.
    const whitened = whiten(A, W, objective.epsilon ?? 0);
    const needed = whitened && squaringsFor(whitened.A);
    if (needed) plan = { squarings: needed, build: (circle) => logdetFormula(whitened, circle) };
  }
  if (!plan) return undefined;
  const base = analysis.value(objective);
  return base.ok ? { ...plan, base: base.value } : undefined;
}

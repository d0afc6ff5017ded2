import { transpose } from '../../linalg/entrywise';
import { identity } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import { analysisOf, type Analysis } from '../analysis';
import type { Metric, Objective } from '../metrics/objective';
import type { OnProgress } from '../outcome';
import type { EdgeIndex, System } from '../system';
import { STABLE, closeLoop, emptyLoops } from './closed-loop';
import type { AllEdgesFormula, PreparedFormula } from './formula';
import { logdetFormula } from './logdet-formula';
import { screenBuilder, type Screen, type Unchanged } from './screen';
import { traceFormula } from './trace-formula';
import { undirectedScreen } from './undirected-screen';
import { circleOf, resolventSampler, sampleCountFor, squaredNorms } from './unit-circle';

/** A metric that is not listed here is searched by brute force. */
const FORMULAS: Partial<Record<Metric, AllEdgesFormula>> = {
  trace: traceFormula,
  logdet: logdetFormula,
};

/** One weight for every edge, or each edge's own, where 0 leaves the edge out. */
type AddedWeight = number | ((edge: EdgeIndex) => number);

/**
 * The metric at infinite horizon after a weight is added to each edge but the self-loops, from
 * samples of the resolvent on the unit circle (see formula.ts) instead of n² Gramians.
 *
 * The result is `screens[objective][weight]`, since these share most of the work. An objective has
 * no screens unless its metric has a formula and the network is stable and in discrete time.
 */
export function screenEdges(
  system: System,
  objectives: readonly Objective[],
  weights: readonly AddedWeight[],
  onProgress?: OnProgress,
  top?: number,
): (Screen[] | undefined)[] {
  if (system.symmetric) return objectives.map((each) => undirectedScreens(system, each, weights));
  const { A, B } = system;
  const n = A.rows;
  const sampleCount = system.time === 'discrete' ? sampleCountFor(A) : undefined;
  if (!sampleCount) return objectives.map(() => undefined);
  onProgress?.('Sampling the network');
  const analysis = analysisOf({ ...system, horizon: 'infinite' });
  const prepared = objectives.map((objective) => prepare(system, analysis, objective));
  const circle = circleOf(Math.max(sampleCount, ...prepared.map((each) => each?.sampleCount ?? 0)));
  const stabilities = weights.map(() => new Uint8Array(n * n));
  const jobs = prepared.map((each) => {
    const formula = each?.sampledOn(circle);
    if (!each || !formula) return undefined;
    return { formula, builders: stabilities.map((s) => screenBuilder(each.unchanged, s, top)) };
  });
  const active = jobs.filter((job) => job !== undefined);

  const sampleRow = resolventSampler(transpose(A), circle);
  const loops = emptyLoops(n, circle);
  const [I, Bt] = [identity(n), transpose(B)];
  for (let source = 0; source < n && active.length > 0; source++) {
    onProgress?.('Estimating every edge', source / n);
    const row = sampleRow(I, source);
    const power = squaredNorms(multiply(Bt, row)).map((norm, k) => norm * circle.weights[k]);
    const formulas = active.map(({ formula }) => formula(source, power));
    weights.forEach((weight, w) => {
      const stableTargets: number[] = [];
      for (let target = 0; target < n; target++) {
        const added = typeof weight === 'number' ? weight : weight({ source, target });
        if (target === source || added === 0) continue;
        closeLoop(loops, row, circle, target, added);
        stabilities[w][target * n + source] = loops.stability[target];
        if (loops.stability[target] === STABLE) stableTargets.push(target);
      }
      active.forEach(({ builders }, job) =>
        builders[w].addSource(formulas[job], loops, source, stableTargets),
      );
    });
  }
  return jobs.map((job) => job?.builders.map(({ screen }) => screen));
}

/** The formulas of `undirected-screen.ts` take one weight for all edges, and the whole Gramian. */
function undirectedScreens(
  system: System,
  objective: Objective,
  weights: readonly AddedWeight[],
): Screen[] | undefined {
  const formula = FORMULAS[objective.metric];
  if (!formula || system.time !== 'discrete' || system.outputs) return undefined;
  const analysis = analysisOf({ ...system, horizon: 'infinite' });
  const [found, metric] = [analysis.gramian(), analysis.valueAlone(objective)];
  if (!found.ok || !metric.ok) return undefined;
  const unchanged = { W: found.gramian, value: metric.value, formula };
  const screens = weights.map((weight) =>
    typeof weight === 'number' ? undirectedScreen(system, objective, weight, unchanged) : undefined,
  );
  return screens.every((screen) => screen !== undefined) ? screens : undefined;
}

function prepare(
  system: System,
  analysis: Analysis,
  objective: Objective,
): (PreparedFormula & { unchanged: Unchanged }) | undefined {
  const formula = FORMULAS[objective.metric];
  const found = formula && analysis.gramian();
  if (!formula || !found?.ok) return undefined;
  const prepared = formula.prepare(system, found.gramian, objective.epsilon ?? 0);
  const metric = prepared && analysis.value(objective);
  const block = analysis.outputGramian();
  if (!prepared || !metric?.ok || !block.ok) return undefined;
  return { ...prepared, unchanged: { W: block.gramian, value: metric.value, formula } };
}

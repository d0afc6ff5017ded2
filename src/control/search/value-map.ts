import { scale, trace } from '../../linalg/entrywise';
import { solve } from '../../linalg/lu';
import { copy, type Matrix } from '../../linalg/matrix';
import { analysisOf } from '../analysis/analysis';
import { evaluate } from '../analysis/evaluate';
import type { OnProgress } from '../outcome';
import { guaranteedLimits } from '../stable-range/guaranteed';
import { isStable } from '../stability/stability';
import { withAddedWeight, type System } from '../system';
import { hasNoEnd } from './best-edges';
import { UNKNOWN, UNSTABLE } from './feedback';
import { screenEdges } from './screen';
import type { Screen } from './sheet';
import { edgeAt, entriesByScore, type Trials } from './trials';

/** The metric at the system's own horizon after each single change, as [target][source]. */
export interface ValueMap {
  /** NaN on the diagonal, where the changed network has no value, and where it is pending. */
  readonly values: Matrix;
  /** 1 where the changed network is unstable. */
  readonly unstable: Uint8Array;
  /** About how far each value may be off. */
  readonly errors: Float64Array;
  /** 1 where the edge still waits for a Gramian of its own. */
  readonly pending: Uint8Array;
}

export interface Mapping {
  readonly map: ValueMap;
  /** Fills in pending edges, highest ceiling first, for about this long. True once none is left. */
  advance(milliseconds: number): boolean;
}

/**
 * The formula stands in for an edge's own Gramian when it is this close, relative to the gains.
 * Where Gramians are dear, a shade of the heatmap's colour is close enough.
 */
const resolutionFor = (nodes: number): number => (nodes > 50 ? 1e-2 : 1e-3);

/** The map starts with the edges that the screen settles. */
export function startMapping(
  trials: Trials,
  screen: Screen | undefined,
  onProgress?: OnProgress,
): Mapping {
  const { system, weight } = trials;
  const n = system.A.rows;
  const values = new Float64Array(n * n).fill(NaN);
  const [unstable, pending] = [new Uint8Array(n * n), new Uint8Array(n * n)];
  const settling = screen && errorsAtHorizon(trials, screen, onProgress);
  const errors = settling?.errors.slice() ?? new Float64Array(n * n).fill(Infinity);
  const open: number[] = [];
  for (const entry of entriesByScore(n, screen?.ceilings ?? new Float64Array(n * n))) {
    if (settling && errors[entry] <= settling.tolerance) values[entry] = screen.values[entry];
    else open.push(entry);
  }
  for (const entry of open) pending[entry] = 1;

  const limits = system.time === 'discrete' ? guaranteedLimits(system.A) : null;
  function destabilises(entry: number): boolean {
    if (limits && Math.abs(weight) < limits.data[entry] * (1 - 1e-9)) return false;
    const verdict = screen?.stability[entry] ?? UNKNOWN;
    if (verdict !== UNKNOWN) return verdict === UNSTABLE;
    return !isStable(withAddedWeight(system, edgeAt(entry, n), weight).A, system.time);
  }
  let done = 0;
  function advance(milliseconds: number): boolean {
    const deadline = performance.now() + milliseconds;
    while (done < open.length) {
      onProgress?.('Mapping every edge', done / open.length);
      const entry = open[done++];
      const outcome = hasNoEnd(trials, screen, entry) ? undefined : trials.valueAt(entry);
      if (outcome?.ok) {
        values[entry] = outcome.value;
        errors[entry] = Math.abs(outcome.value) * 10 ** -outcome.digits;
      }
      unstable[entry] = Number(destabilises(entry));
      pending[entry] = 0;
      if (performance.now() >= deadline) break;
    }
    return done === open.length;
  }
  const map = { values: { rows: n, cols: n, data: values }, unstable, errors, pending };
  return { map, advance };
}

/**
 * The screen's errors, plus what the terms past a finite horizon T add to its values. For r < 1
 * those terms sum to at most r^2T times the Gramian of A/r, which a second screen measures.
 */
function errorsAtHorizon(
  { system, objective, weight }: Trials,
  screen: Screen,
  onProgress?: OnProgress,
): { errors: Float64Array; tolerance: number } | undefined {
  const endless: System = { ...system, horizon: 'infinite' };
  const base = evaluate(endless, objective);
  if (!base.ok) return undefined;
  const gains = screen.values.filter(Number.isFinite).map((value) => Math.abs(value - base.value));
  const typicalGain = gains.sort()[Math.floor(0.9 * gains.length)] ?? 0;
  const tolerance = resolutionFor(system.A.rows) * typicalGain;
  if (system.horizon === 'infinite') return { errors: screen.errors, tolerance };

  const isTrace = objective.metric === 'trace';
  const expectedSize = isTrace ? 4 * (base.value + typicalGain) : 32 * system.A.rows;
  const discount = Math.min(1, tolerance / expectedSize);
  const stretch = discount ** (-1 / (2 * system.horizon));
  if (!Number.isFinite(stretch)) return undefined;
  const slowed: System = { ...endless, A: scale(system.A, stretch) };
  const second = screenEdges(slowed, [objective], [weight * stretch], onProgress)[0]?.[0];
  const slowedBase = second && evaluate(slowed, objective);
  if (!second || !slowedBase?.ok) return undefined;

  // For the log-det the size that counts is tr W′⁻¹W′(r). It is estimated from the unchanged
  // network's, and from how far the edge moves det W′⁻¹W′(r).
  const relativeSize = isTrace ? 0 : relativeTrace(endless, slowed, objective.epsilon ?? 0);
  const errors = screen.errors.map((error, entry) => {
    const slowedValue = second.values[entry];
    const shift = slowedValue - slowedBase.value - (screen.values[entry] - base.value);
    const size = isTrace
      ? slowedValue + second.errors[entry]
      : relativeSize * Math.exp(Math.abs(shift) + second.errors[entry]);
    return error + discount * size;
  });
  return { errors, tolerance };
}

function relativeTrace(system: System, slowed: System, epsilon: number): number {
  const [plain, stretched] = [analysisOf(system).gramian(), analysisOf(slowed).gramian()];
  if (!plain.ok || !stretched.ok) return Infinity;
  const W = copy(plain.gramian);
  for (let k = 0; k < W.rows; k++) W.data[k * (W.rows + 1)] += epsilon;
  const ratio = solve(W, stretched.gramian);
  return ratio ? trace(ratio) : Infinity;
}

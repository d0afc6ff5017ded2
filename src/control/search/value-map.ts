import { scale } from '../../linalg/entrywise';
import type { Matrix } from '../../linalg/matrix';
import type { OnProgress } from '../outcome';
import { guaranteedLimits } from '../stable-range/guaranteed';
import { isStable } from '../stability/stability';
import { withAddedWeight } from '../system';
import { diverges } from './best-edges';
import { UNKNOWN, UNSTABLE } from './closed-loop';
import { screenEdges } from './screen-edges';
import type { Screen } from './screen';
import { CLEARLY_BELOW, edgeAt, entriesByScore, type Trials } from './trials';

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
  /** Fills in pending edges, highest upper bound first, for about this long. True once none is left. */
  advance(milliseconds: number): boolean;
}

/**
 * The formula stands in for an edge's own Gramian when it is this close, relative to the gains.
 * Past 50 nodes Gramians are costly, and a hundredth, about one shade of the heatmap, has to do.
 */
const resolutionFor = (nodes: number): number => (nodes > 50 ? 1e-2 : 1e-3);

/** The map starts with the edges whose value the screen gives closely enough. */
export function startMapping(
  trials: Trials,
  screen: Screen | undefined,
  onProgress?: OnProgress,
): Mapping {
  const { system, weight } = trials;
  const n = system.A.rows;
  const values = new Float64Array(n * n).fill(NaN);
  const [unstable, pending] = [new Uint8Array(n * n), new Uint8Array(n * n)];
  const atHorizon = screen && errorsAtHorizon(trials, screen, onProgress);
  const errors = atHorizon?.errors.slice() ?? new Float64Array(n * n).fill(Infinity);
  const open: number[] = [];
  const upperBounds = screen?.upperBounds ?? new Float64Array(n * n);
  const entries = entriesByScore(n, upperBounds, system.symmetric);
  for (const entry of entries) {
    if (atHorizon && errors[entry] <= atHorizon.tolerance) values[entry] = screen.values[entry];
    else open.push(entry);
  }
  for (const entry of open) pending[entry] = 1;
  /** An undirected edge is computed once, and shown in both of its cells. */
  function mirror(entry: number): void {
    if (!system.symmetric) return;
    const { source, target } = edgeAt(entry, n);
    for (const map of [values, errors, unstable, pending]) map[source * n + target] = map[entry];
  }
  entries.forEach(mirror);

  const limits =
    system.time === 'discrete' && !system.symmetric ? guaranteedLimits(system.A) : null;
  function destabilises(entry: number): boolean {
    if (limits && Math.abs(weight) < limits.data[entry] * CLEARLY_BELOW) return false;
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
      const outcome = diverges(trials, screen, entry) ? undefined : trials.valueAt(entry);
      if (outcome?.ok) {
        values[entry] = outcome.value;
        errors[entry] = Math.abs(outcome.value) * 10 ** -outcome.digits;
      }
      unstable[entry] = Number(destabilises(entry));
      pending[entry] = 0;
      mirror(entry);
      if (performance.now() >= deadline) break;
    }
    return done === open.length;
  }
  const map = { values: { rows: n, cols: n, data: values }, unstable, errors, pending };
  return { map, advance };
}

/**
 * The screen's errors, plus what the terms past a finite horizon T add to its values. For r < 1
 * those terms sum to at most r²ᵀ times the Gramian of A/r, which a second screen measures.
 */
function errorsAtHorizon(
  { system, objective, weight }: Trials,
  screen: Screen,
  onProgress?: OnProgress,
): { errors: Float64Array; tolerance: number } | undefined {
  const { W, value, formula } = screen.unchanged;
  const gains = screen.values.filter(Number.isFinite).map((each) => Math.abs(each - value));
  // The ninth decile stands for the colour scale, since a few outliers should not set it.
  const typicalGain = gains.sort()[Math.floor(0.9 * gains.length)] ?? 0;
  const tolerance = resolutionFor(system.A.rows) * typicalGain;
  if (system.horizon === 'infinite') return { errors: screen.errors, tolerance };

  // The discount is r²ᵀ, chosen so that the expected tail just meets the tolerance.
  const discount = Math.min(1, tolerance / formula.expectedTailSize(value + typicalGain, W.rows));
  const inverseR = discount ** (-1 / (2 * system.horizon));
  if (!Number.isFinite(inverseR)) return undefined;
  const scaledSystem = { ...system, A: scale(system.A, inverseR) };
  const scaled = screenEdges(scaledSystem, [objective], [weight * inverseR], onProgress)[0]?.[0];
  if (!scaled) return undefined;

  const tailSize = formula.tailSize(W, scaled.unchanged.W, objective.epsilon ?? 0);
  const errors = screen.errors.map((error, entry) => {
    const edge = { value: scaled.values[entry], error: scaled.errors[entry] };
    const extraGain = edge.value - scaled.unchanged.value - (screen.values[entry] - value);
    return error + discount * tailSize({ ...edge, extraGain });
  });
  return { errors, tolerance };
}

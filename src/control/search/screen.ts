import type { Matrix } from '../../linalg/matrix';
import type { ClosedLoops } from './closed-loop';
import type { AllEdgesFormula, SourceFormula } from './formula';

/** A network at infinite horizon before any change, and the formula that screens its edges. */
export interface Unchanged {
  /** The Gramian, or its block on the outputs. */
  readonly W: Matrix;
  readonly value: number;
  readonly formula: AllEdgesFormula;
}

/** The metric at infinite horizon after each single change, at entry `target * n + source`. */
export interface Screen {
  readonly unchanged: Unchanged;
  /** NaN where the formula gives none. */
  readonly values: Float64Array;
  /** How far each value may be off; Infinity where there is none. */
  readonly errors: Float64Array;
  /** At least the true value; Infinity where no bound is known. */
  readonly upperBounds: Float64Array;
  /** STABLE, UNSTABLE or UNKNOWN. */
  readonly stability: Uint8Array;
}

export interface ScreenBuilder {
  readonly screen: Screen;
  addSource(formula: SourceFormula, loops: ClosedLoops, source: number, targets: number[]): void;
}

/**
 * A finite horizon lowers the best edges' values. An edge keeps its cheap bound only if that is this
 * far below them, so that it still rules the edge out. The choice affects the time, not the answer.
 */
const HORIZON_MARGIN = 1;

/** With `top`, an edge that is clearly not among that many of the best gets an upper bound alone. */
export function screenBuilder(
  unchanged: Unchanged,
  stability: Uint8Array,
  top = Infinity,
): ScreenBuilder {
  const n = Math.sqrt(stability.length);
  const filled = (value: number): Float64Array => new Float64Array(n * n).fill(value);
  const [values, errors, upperBounds] = [filled(NaN), filled(Infinity), filled(Infinity)];
  let bestGains: number[] = [];
  const addSource: ScreenBuilder['addSource'] = (formula, loops, source, targets) => {
    const toBeat = bestGains[top - 1] ?? -Infinity;
    const contenders = targets.filter((target) => {
      if (toBeat === -Infinity || !formula.gainBound) return true;
      const bound = formula.gainBound(loops, target);
      if (!(bound < toBeat - HORIZON_MARGIN)) return true;
      upperBounds[target * n + source] = unchanged.value + bound;
      return false;
    });
    formula.gains(loops, contenders).forEach(({ gain, error }, k) => {
      if (!Number.isFinite(gain + error)) return;
      const entry = contenders[k] * n + source;
      values[entry] = unchanged.value + gain;
      errors[entry] = error;
      upperBounds[entry] = values[entry] + error;
      if (top < n && gain - error > toBeat) bestGains.push(gain - error);
    });
    bestGains = bestGains.sort((a, b) => b - a).slice(0, top);
  };
  return { screen: { unchanged, values, errors, upperBounds, stability }, addSource };
}

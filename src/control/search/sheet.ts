import type { Feedback } from './feedback';
import type { SourceFormula } from './formula';

/** The metric at infinite horizon after each single change. Entry `target * n + source`. */
export interface Screen {
  /** NaN where the formula gives none. */
  readonly values: Float64Array;
  /** How far each value may be off; Infinity where there is none. */
  readonly errors: Float64Array;
  /** Above the true value; Infinity where there is none. */
  readonly ceilings: Float64Array;
  /** STABLE, UNSTABLE or UNKNOWN. */
  readonly stability: Uint8Array;
}

/** A screen, as it is filled in source by source. */
export interface Sheet {
  readonly screen: Screen;
  fill(formula: SourceFormula, feedback: Feedback, source: number, targets: number[]): void;
}

/** A finite horizon lowers the leaders' values; rough ceilings must stay below them even so. */
const HORIZON_MARGIN = 1;

export function sheetOf(base: number, stability: Uint8Array, top = Infinity): Sheet {
  const n = Math.sqrt(stability.length);
  const filled = (value: number): Float64Array => new Float64Array(n * n).fill(value);
  const [values, errors, ceilings] = [filled(NaN), filled(Infinity), filled(Infinity)];
  let leaders: number[] = [];
  const fill: Sheet['fill'] = (formula, feedback, source, targets) => {
    const floor = leaders[top - 1] ?? -Infinity;
    const contenders = targets.filter((target) => {
      if (floor === -Infinity || !formula.roughCeiling) return true;
      const ceiling = formula.roughCeiling(feedback, target);
      if (!(ceiling < floor - HORIZON_MARGIN)) return true;
      ceilings[target * n + source] = base + ceiling;
      return false;
    });
    formula.gains(feedback, contenders).forEach(({ gain, error }, k) => {
      if (!Number.isFinite(gain + error)) return;
      const entry = contenders[k] * n + source;
      values[entry] = base + gain;
      errors[entry] = error;
      ceilings[entry] = base + gain + error;
      if (top < n && gain - error > floor) leaders.push(gain - error);
    });
    leaders = leaders.sort((a, b) => b - a).slice(0, top);
  };
  return { screen: { values, errors, ceilings, stability }, fill };
}

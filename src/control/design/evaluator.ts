import { zeros, type Matrix } from '../../linalg/matrix';
import type { Measured } from '../outcome';
import type { Mode } from '../stability/outer-modes';
import { between, costOf, NO_CHANGE, scaled, withoutZeros, type Design } from './design';
import type { Effort } from './effort';
import type { FeasibleSet } from './feasible-set';
import type { Goal } from './goal';
import type { RadiusLimit } from './radius-limit';
import { regulaFalsi } from './regula-falsi';
import type { SensitivityLimit } from './rounding-sensitivity';
import { gainOf, scoreGradient } from './scoring';

/** A design, and its spectral radius less the limit. */
export interface Located {
  readonly design: Design;
  readonly excess: number;
}

/** A design that meets every constraint. Its gain is −∞ where the score is not defined. */
export interface Scored extends Located {
  readonly gain: number;
}

/** The relative tolerances of the search: one to compare designs, and one to finish the best. */
export const COARSE = 2e-3;
export const FINE = 1e-10;

/** Gains that differ by less than this share, which is ten times FINE, count as equal. */
export const EQUAL_GAINS = 1e-9;

/** What each kind of work is charged, in evaluations of the score. They only share out the effort. */
const COST = { score: 1, excess: 0.7, gradient: 3, modes: 1.5 };

export const byGain = (a: Scored, b: Scored): number => (a.gain === b.gain ? 0 : b.gain - a.gain);

/** Best first, without any that changes the same edges in the same directions as a better one. */
export function distinctSupports<T>(items: readonly T[], scoredOf: (item: T) => Scored): T[] {
  const seen = new Set<string>();
  return items
    .toSorted((a, b) => byGain(scoredOf(a), scoredOf(b)))
    .filter((item) => {
      const { entries, deltas } = withoutZeros(scoredOf(item).design);
      const key = entries
        .map((entry, k) => `${entry}${deltas[k] > 0 ? '+' : '-'}`)
        .sort()
        .join();
      return !seen.has(key) && seen.add(key);
    });
}

/** Scores designs for every method of the search. It enforces the constraints and keeps the best. */
export class Evaluator {
  /** By the number of changed edges, with gaps where a number was never tried. */
  private readonly bestBySize: Scored[];

  /** `goal` is to be maximised, and `before` is its score on the unchanged network. */
  constructor(
    readonly goal: Goal,
    readonly before: Measured,
    readonly feasible: FeasibleSet,
    readonly limit: RadiusLimit,
    readonly sensitivity: SensitivityLimit,
    readonly effort: Effort,
  ) {
    this.bestBySize = [{ design: NO_CHANGE, gain: 0, excess: limit.presentExcess }];
  }

  /** The best design of at most so many edges. Of equal ones it is the one with the fewest. */
  best(edges: number): Scored {
    return this.bestBySize
      .slice(0, edges + 1)
      .reduce((best, next) => (next.gain > best.gain * (1 + EQUAL_GAINS) ? next : best));
  }

  /** Scores the design, scaled back first if it breaks the budget or the radius limit. */
  attempt(wanted: Design, tolerance: number = COARSE): Scored {
    return this.scaledBack(this.locate(this.feasible.fit(wanted)), tolerance);
  }

  locate(design: Design): Located {
    this.effort.spend(COST.excess);
    return { design, excess: this.limit.excessOf(this.feasible.matrixOf(design)) };
  }

  /** As `attempt`, for a design that fits the budget. */
  scaledBack(located: Located, tolerance: number): Scored {
    if (located.excess <= 0) return this.score(located);
    const origin = { design: scaled(located.design, 0), excess: this.limit.presentExcess };
    return this.crossing(origin, located, tolerance);
  }

  /** Scores the point at which the line between two designs meets the radius limit. */
  crossing(inside: Located, outside: Located, tolerance: number): Scored {
    let last = inside;
    const excessAt = (share: number): number => {
      const point = this.locate(this.feasible.fit(between(inside.design, outside.design, share)));
      if (point.excess <= 0) last = point;
      return point.excess;
    };
    regulaFalsi(excessAt, [inside.excess, outside.excess], tolerance);
    return this.score(last);
  }

  /** The gain's derivative by every entry of A. */
  gradient(design: Design): Matrix | undefined {
    this.effort.spend(COST.gradient);
    return scoreGradient(this.goal, this.feasible.matrixOf(design));
  }

  modes(design: Design): Mode[] {
    this.effort.spend(COST.modes);
    return this.limit.modesOf(this.feasible.matrixOf(design));
  }

  /** The excess's derivative by every entry of A. */
  excessGradient({ design }: Located): Matrix | undefined {
    const [mode] = this.modes(design);
    const gradient = zeros(this.feasible.A.rows);
    return mode && { ...gradient, data: gradient.data.map((_, entry) => mode.slope(entry)) };
  }

  /** Scores a design whose excess is from `modes`. That is confirmed if the design is the best. */
  scoreUnconfirmed(located: Located): Scored {
    return this.score(located, () => this.locate(located.design).excess <= 0);
  }

  private score({ design, excess }: Located, isInside = (): boolean => true): Scored {
    const changed = withoutZeros(design);
    if (costOf(changed.deltas) <= this.feasible.negligible) return { design, gain: 0, excess };
    this.effort.spend(COST.score);
    const A = this.feasible.matrixOf(design);
    const bestGain = this.bestBySize[changed.entries.length]?.gain ?? 0;
    const gain = gainOf(this.goal, A, this.before.value, bestGain);
    if (gain > bestGain) {
      if (!isInside() || this.sensitivity.isExceeded(A)) return { design, gain: -Infinity, excess };
      this.bestBySize[changed.entries.length] = { design: changed, gain, excess };
    }
    return { design, gain, excess };
  }
}

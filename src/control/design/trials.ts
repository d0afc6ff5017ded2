import { scale } from '../../linalg/entrywise';
import type { Matrix } from '../../linalg/matrix';
import type { Measured } from '../outcome';
import { lastInside } from './boundary';
import { between, costOf, NO_CHANGE, scaled, withoutZeros, type Design } from './design';
import type { Effort } from './effort';
import { centralityOf, scoreOf, type Goal } from './goal';
import { quickCentrality, quickScorer } from './quick-score';
import type { RadiusLimit } from './radius-limit';
import type { QuickScore } from './rough';
import type { Space } from './space';
import type { Verge } from './verge';

/** A design that meets every constraint. Its gain is −∞ where the score is not defined. */
export interface Trial {
  readonly design: Design;
  readonly gain: number;
  /** Zero at the radius limit, negative inside it. */
  readonly excess: number;
}

/** How finely the radius limit is located: to compare candidates, and to finish the best. */
export const ROUGH = 2e-3;
export const FINE = 1e-10;

/** A quick score serves when its error is within this share of the gain at stake. */
const QUICK_ENOUGH = 1e-5;

/** What each kind of work costs, in evaluations of the score. */
const COST = { score: 1, excess: 0.7, gradient: 3, slope: 5 };

export const byGain = (a: Trial, b: Trial): number => (a.gain === b.gain ? 0 : b.gain - a.gain);

export interface Setting {
  readonly goal: Goal;
  /** 1 to raise the score, −1 to lower it. */
  readonly sense: number;
  /** Whether some metric is to fall, so that removing an edge is worth trying. */
  readonly lowers: boolean;
  readonly before: Measured;
  readonly space: Space;
  readonly limit: RadiusLimit;
  readonly verge: Verge;
  readonly effort: Effort;
}

/** The one way to score a design: it enforces the constraints and remembers the best of each size. */
export class Trials {
  readonly space: Space;
  readonly effort: Effort;
  /** By number of changed edges, with gaps where a number was never tried. */
  private readonly records: Trial[];
  private readonly quickScore: (A: Matrix) => QuickScore | undefined;

  constructor(readonly setting: Setting) {
    this.space = setting.space;
    this.effort = setting.effort;
    this.quickScore = quickScorer(setting.goal);
    this.records = [{ design: NO_CHANGE, gain: 0, excess: setting.limit.presentExcess }];
  }

  /** The best design of at most so many edges. A further edge has to add more than rounding does. */
  best(edges: number): Trial {
    return this.records
      .slice(0, edges + 1)
      .reduce((best, trial) => (trial.gain > best.gain * (1 + 1e-9) ? trial : best));
  }

  /** Scores the design, scaled back first if it breaks the budget or the radius limit. */
  attempt(wanted: Design, tolerance: number = ROUGH): Trial {
    const design = this.space.fit(wanted);
    return this.scaledBack(design, this.excess(design), tolerance);
  }

  /** As `attempt`, for a design that fits the budget and whose excess is known. */
  scaledBack(design: Design, excess: number, tolerance: number): Trial {
    if (excess <= 0) return this.score(design, excess);
    const origin = { design: scaled(design, 0), excess: this.setting.limit.presentExcess };
    return this.crossing(origin, { design, excess }, tolerance);
  }

  /** Scores the point at which the line between two designs meets the radius limit. */
  crossing(inside: Omit<Trial, 'gain'>, outside: Omit<Trial, 'gain'>, tolerance: number): Trial {
    let last = inside;
    const excessAt = (share: number): number => {
      const design = this.space.fit(between(inside.design, outside.design, share));
      const excess = this.excess(design);
      if (excess <= 0) last = { design, excess };
      return excess;
    };
    lastInside(excessAt, [inside.excess, outside.excess], tolerance);
    return this.score(last.design, last.excess);
  }

  excess(design: Design): number {
    this.effort.spend(COST.excess);
    return this.setting.limit.excess(this.space.matrixOf(design));
  }

  /** The gain's derivative by every entry of A. */
  gradient(design: Design): Matrix | undefined {
    const { goal, sense } = this.setting;
    this.effort.spend(COST.gradient);
    const A = this.space.matrixOf(design);
    const quick = quickCentrality(goal, A);
    if (quick) return scale(quick, 2 * sense);
    const centrality = centralityOf(goal, A);
    return centrality.ok ? scale(centrality.ecm, 2 * sense) : undefined;
  }

  /** The excess's derivative by every entry of A. */
  slope({ design, excess }: Omit<Trial, 'gain'>): Matrix | undefined {
    this.effort.spend(COST.slope);
    return this.setting.limit.slope(this.space.matrixOf(design), excess);
  }

  private score(design: Design, excess: number): Trial {
    const { goal, sense, before, verge } = this.setting;
    const changed = withoutZeros(design);
    if (costOf(changed.deltas) <= this.space.negligible) return { design, gain: 0, excess };
    this.effort.spend(COST.score);
    const A = this.space.matrixOf(design);
    const record = this.records[changed.cells.length]?.gain ?? 0;
    const quick = this.quickScore(A);
    if (quick) {
      // Only the engine's value can set a record.
      const gain = sense * (quick.value - before.value);
      if (gain <= record && quick.error < QUICK_ENOUGH * Math.max(record, -gain)) {
        return { design, gain, excess };
      }
    }
    const score = scoreOf(goal, A);
    const gain = score.ok ? sense * (score.value - before.value) : -Infinity;
    if (gain > record) {
      if (verge.isPassed(A)) return { design, gain: -Infinity, excess };
      this.records[changed.cells.length] = { design: changed, gain, excess };
    }
    return { design, gain, excess };
  }
}

import type { Matrix } from '../../linalg/matrix';
import { analysisOf } from '../analysis/analysis';
import type { Goal, Term } from './goal';

/** Rounding the weights may move a proposal's metric by at most this share of itself. */
const TOLERATED = 3e-8;

/** A design that is this many times more sensitive than the network was is near the verge. */
const NEAR = 1e4;

/**
 * Lowering a metric other than the trace heads for a network that is uncontrollable, where it is
 * −∞ or 0. Close to that point the value depends on the last bit of a weight, so that nobody could
 * reproduce it. This marks where to stop.
 */
export class Verge {
  private readonly watched: { term: Term; present: number }[];

  constructor(
    goal: Goal,
    sense: number,
    private readonly A: Matrix,
  ) {
    this.watched = goal
      .filter(({ objective, factor }) => objective.metric !== 'trace' && sense * factor < 0)
      .map((term) => ({ term, present: this.sensitivity(term, A) }));
  }

  isPassed(A: Matrix): boolean {
    return this.watched.some(
      ({ term, present }) => this.sensitivity(term, A) > Math.max(TOLERATED, 10 * present),
    );
  }

  isNear(A: Matrix): boolean {
    return this.watched.some(
      ({ term, present }) => this.sensitivity(term, A) > Math.max(TOLERATED / NEAR, NEAR * present),
    );
  }

  /** The metric's relative change when each weight, old or new, is off by one rounding. */
  private sensitivity({ system, objective }: Term, A: Matrix): number {
    const analysis = analysisOf({ ...system, A });
    const centrality = analysis.centrality(objective);
    const metric = analysis.value(objective);
    if (!metric.ok) return Infinity;
    // A repeated eigenvalue has no gradient, but is no closer to the verge for that.
    if (!centrality.ok) return centrality.problem.kind === 'repeated-eigenvalue' ? 0 : Infinity;
    let change = 0;
    centrality.ecm.data.forEach((half, cell) => {
      change += Math.abs(half) * Math.max(Math.abs(A.data[cell]), Math.abs(this.A.data[cell]));
    });
    const size = Math.max(Math.abs(metric.value), objective.metric === 'logdet' ? 1 : 0);
    return change === 0 ? 0 : (Number.EPSILON * change) / size;
  }
}

import { maxAbs } from '../../linalg/entrywise';
import type { Matrix } from '../../linalg/matrix';
import { applied, costOf, mirrorOf, type Design } from './design';
import type { Constraints } from './request';

type Range = readonly [lowest: number, highest: number];

const FIXED: Range = [0, 0];

/** Several changes stay this share under the budget, so that their sum is within it in any order. */
const SUM_MARGIN = 1e-12;

/** The designs that every constraint but stability allows. A symmetric pair is its lower cell. */
export class Space {
  readonly budget: number;
  readonly symmetric: boolean;
  /** The largest change that one edge can take. */
  readonly reach: number;
  /** Changes that add up to less are what rounding leaves between a network and its limit. */
  readonly negligible: number;
  /** The cells that may change. */
  readonly cells: readonly number[];
  private readonly locked: Set<number>;
  private readonly hasNegativeEdge: boolean;

  constructor(
    readonly A: Matrix,
    private readonly constraints: Constraints,
  ) {
    const { budget, cap = Infinity, locked = [], symmetric = false } = constraints;
    this.budget = budget;
    this.symmetric = symmetric;
    this.reach = Math.min(budget, cap);
    this.negligible = 1e-9 * Math.min(this.reach, maxAbs(A));
    this.locked = new Set(locked.map(({ source, target }) => target * A.cols + source));
    this.hasNegativeEdge = A.data.some((weight, cell) => weight < 0 && !this.isLoop(cell));
    const cells: number[] = [];
    for (let cell = 0; cell < A.data.length; cell++) {
      if (symmetric && mirrorOf(cell, A.rows) > cell) continue;
      const [lowest, highest] = this.range(cell);
      if (lowest < highest) cells.push(cell);
    }
    this.cells = cells;
  }

  range(cell: number): Range {
    const own = this.oneWayRange(cell);
    if (!this.symmetric) return own;
    const back = this.oneWayRange(mirrorOf(cell, this.A.rows));
    return [Math.max(own[0], back[0]), Math.min(own[1], back[1])];
  }

  clamp(cell: number, delta: number): number {
    const [lowest, highest] = this.range(cell);
    return Math.min(highest, Math.max(lowest, delta));
  }

  matrixOf(design: Design): Matrix {
    return applied(this.A, design, this.symmetric);
  }

  /** A quantity given per entry of A, summed over the entries that a cell changes. */
  total(perEntry: Matrix, cell: number): number {
    const mirror = this.symmetric ? mirrorOf(cell, this.A.rows) : cell;
    return perEntry.data[cell] + (mirror === cell ? 0 : perEntry.data[mirror]);
  }

  /** Cuts each change to its range, then scales them all into the budget. */
  fit({ cells, deltas }: Design): Design {
    const clamped = deltas.map((delta, k) => this.clamp(cells[k], delta));
    const limit = this.budget * (1 - SUM_MARGIN);
    const cost = costOf(clamped);
    if (cost <= limit || clamped.filter(Boolean).length === 1) return { cells, deltas: clamped };
    return { cells, deltas: clamped.map((delta) => delta * (limit / cost)) };
  }

  /** The nearest allowed design: every change shrinks by the one amount that meets the budget. */
  project({ cells, deltas }: Design): Design {
    const ranges = cells.map((cell) => this.range(cell));
    const shrunk = (amount: number): number[] =>
      deltas.map((delta, k) =>
        delta > 0
          ? Math.min(ranges[k][1], Math.max(0, delta - amount))
          : Math.max(ranges[k][0], Math.min(0, delta + amount)),
      );
    if (costOf(shrunk(0)) <= this.budget) return this.fit({ cells, deltas });
    let [tooLittle, enough] = [0, Math.max(...deltas.map(Math.abs))];
    for (let step = 0; step < 60; step++) {
      const amount = (tooLittle + enough) / 2;
      if (costOf(shrunk(amount)) > this.budget) tooLittle = amount;
      else enough = amount;
    }
    return this.fit({ cells, deltas: shrunk(enough) });
  }

  private isLoop(cell: number): boolean {
    return cell % (this.A.rows + 1) === 0;
  }

  private oneWayRange(cell: number): Range {
    const { only, keepSigns, selfLoops } = this.constraints;
    const weight = this.A.data[cell];
    if (this.locked.has(cell) || (this.isLoop(cell) && !selfLoops)) return FIXED;
    if (only === (weight === 0 ? 'existing' : 'new')) return FIXED;
    const { reach } = this;
    if (!keepSigns) return [-reach, reach];
    if (weight === 0) return [this.hasNegativeEdge ? -reach : 0, reach];
    return weight > 0 ? [Math.max(-reach, -weight), reach] : [-reach, Math.min(reach, -weight)];
  }
}

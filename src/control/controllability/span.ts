import { seededRandom } from '../../network/random';
import { reciprocal, reduce } from './modular';

/** A subspace of vectors modulo a prime, kept in row echelon form by Gaussian elimination. */
export class Span {
  /** Row k is 0 before place k and 1 there, with the coordinates in the order of `nodeAt`. */
  private readonly rows: Float64Array[] = [];
  /** Row k is 0 from place `ends[k]` on, so that the unit vectors of inputs cost nothing. */
  private readonly ends: number[] = [];
  private readonly nodeAt: Int32Array;

  constructor(
    private readonly size: number,
    private readonly prime: number,
  ) {
    this.nodeAt = Int32Array.from({ length: size }, (_, node) => node);
  }

  get rank(): number {
    return this.rows.length;
  }

  get isFull(): boolean {
    return this.rank === this.size;
  }

  /** Adds a vector, and tells whether that enlarged the span. */
  add(vector: Float64Array): boolean {
    if (this.isFull) return false;
    const { size, prime, rank } = this;
    const row = new Float64Array(size);
    for (let place = 0; place < size; place++) row[place] = vector[this.nodeAt[place]];
    this.eliminate(row);
    let [pivot, end] = [-1, 0];
    for (let place = rank; place < size; place++) {
      if ((row[place] = reduce(row[place], prime)) === 0) continue;
      if (pivot < 0) pivot = place;
      end = place + 1;
    }
    if (pivot < 0) return false;
    const scale = reciprocal(row[pivot], prime);
    for (let place = pivot; place < end; place++) row[place] = reduce(row[place] * scale, prime);
    this.rows.push(row.fill(0, 0, rank));
    this.ends.push(end);
    if (pivot !== rank) this.swapPlaces(rank, pivot);
    return true;
  }

  /** Goes back to the span of the first `rank` vectors that enlarged it. */
  truncate(rank: number): void {
    this.rows.length = this.ends.length = rank;
  }

  /** Nodes whose unit vectors, all together, complete the span. */
  complement(): number[] {
    return Array.from(this.nodeAt.subarray(this.rank));
  }

  /**
   * The nodes whose unit vector lies outside the span. They are where a random vector normal to the
   * span is not 0. A draw misses a node with probability 1/prime, so two draws are enough.
   */
  outside(): number[] {
    const { size, prime, rank } = this;
    const random = seededRandom(prime);
    const found = new Set<number>();
    for (let draw = 0; draw < 2 && !this.isFull; draw++) {
      const normal = new Float64Array(size).map(() => 1 + Math.floor(random() * (prime - 1)));
      for (let k = rank - 1; k >= 0; k--) {
        let sum = 0;
        for (let place = k + 1; place < this.ends[k]; place++) {
          sum -= this.rows[k][place] * normal[place];
        }
        normal[k] = reduce(sum, prime);
      }
      normal.forEach((value, place) => value !== 0 && found.add(this.nodeAt[place]));
    }
    return [...found].sort((a, b) => a - b);
  }

  /** Takes four rows at a time where it can, which reads and writes `row` a quarter as often. */
  private eliminate(row: Float64Array): void {
    const { rows, ends, prime, rank } = this;
    let k = 0;
    for (; k + 4 <= rank; k += 4) {
      const [a, b, c, d] = [rows[k], rows[k + 1], rows[k + 2], rows[k + 3]];
      const fa = reduce(row[k], prime);
      const fb = reduce(row[k + 1] - fa * a[k + 1], prime);
      const fc = reduce(row[k + 2] - fa * a[k + 2] - fb * b[k + 2], prime);
      const fd = reduce(row[k + 3] - fa * a[k + 3] - fb * b[k + 3] - fc * c[k + 3], prime);
      if (fa + fb + fc + fd === 0) continue;
      const end = Math.max(ends[k], ends[k + 1], ends[k + 2], ends[k + 3]);
      for (let at = k + 4; at < end; at++) {
        row[at] -= fa * a[at] + fb * b[at] + fc * c[at] + fd * d[at];
      }
    }
    for (; k < rank; k++) {
      const [pivotRow, factor] = [rows[k], reduce(row[k], prime)];
      for (let at = k + 1; at < ends[k]; at++) row[at] -= factor * pivotRow[at];
    }
  }

  private swapPlaces(near: number, far: number): void {
    [this.nodeAt[near], this.nodeAt[far]] = [this.nodeAt[far], this.nodeAt[near]];
    this.rows.forEach((row, k) => {
      const moved = row[near];
      row[near] = row[far];
      row[far] = moved;
      if (moved !== 0) this.ends[k] = Math.max(this.ends[k], far + 1);
    });
  }
}

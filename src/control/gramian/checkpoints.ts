import type { Operand } from '../../linalg/arithmetic/operand';

/** The doubles that one sequence may keep: 72 MB, or three matrices. It trades memory for time. */
const CAPACITY = 9e6;

/**
 * A sequence of matrices, each computed from the one before, kept for the adjoint's reverse pass.
 * When they no longer fit, only every second or fourth is kept, and the others are computed again.
 */
export class Checkpoints {
  private readonly kept: (Operand | undefined)[];
  private readonly room: number;
  private stride = 1;
  private position = 0;

  constructor(
    private current: Operand,
    private readonly next: (block: Operand, position: number) => Operand,
    keepsHistory = true,
  ) {
    this.kept = [current];
    this.room = keepsHistory ? Math.max(3, CAPACITY / current.data.length) : 1;
  }

  at(position: number): Operand {
    let start = Math.min(position, this.kept.length - 1);
    while (!this.kept[start]) start--;
    if (this.position > position || this.position < start) {
      this.position = start;
      this.current = this.kept[start]!;
    }
    while (this.position < position) {
      this.current = this.next(this.current, this.position++);
      this.keep();
    }
    return this.current;
  }

  private keep(): void {
    while (this.position / this.stride >= this.room) {
      this.stride *= 2;
      for (let k = 0; k < this.kept.length; k++) if (k % this.stride) this.kept[k] = undefined;
    }
    if (this.position % this.stride === 0) this.kept[this.position] = this.current;
  }
}

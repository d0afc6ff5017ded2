import type { Block } from '../../linalg/arithmetic/block';

/** The doubles that one tape may hold: 72 MB, or three blocks if that is more. */
const CAPACITY = 9e6;

/**
 * A sequence of matrices, each made from the one before. When they no longer fit, only every
 * second, fourth, … is kept, and the others are made again when they are asked for.
 */
export class Tape {
  private readonly kept: (Block | undefined)[];
  private readonly room: number;
  private stride = 1;
  private position = 0;

  constructor(
    private current: Block,
    private readonly next: (block: Block, position: number) => Block,
    keeps = true,
  ) {
    this.kept = [current];
    this.room = keeps ? Math.max(3, CAPACITY / current.data.length) : 1;
  }

  at(position: number): Block {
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

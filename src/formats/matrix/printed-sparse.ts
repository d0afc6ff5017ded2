import type { Matrix } from '../../linalg/matrix';
import { MAX_NODES } from '../../network/document';
import { InputError } from '../../network/input-error';
import { tooManyNodes } from '../limits';
import { counted, quoted } from '../phrases';
import type { Reading } from '../reading';
import { addEntry, declaredMatrix } from './array-variables';

const ENTRY = /^\(\s*(\d+)\s*,\s*(\d+)\s*\)\s*(?:->\s*)?(\S.*)$/;
/** The size as MATLAB, Octave and SciPy print it. */
const SIZES = [/^(\d+)[×x](\d+) sparse/, /rows = (\d+), cols = (\d+)/, /shape \((\d+), (\d+)\)/];
const COUNT = /\((\d+) nonzeros?\)|nnz = (\d+)|with (\d+) stored/;
const SCIPY_HEADING = /^<.*sparse|^Coords\s+Values$/;

/** A sparse matrix as a console lists it, with `(row,column) value` on each line. */
export class PrintedSparse {
  private readonly entries: [row: number, col: number, value: number][] = [];
  private size?: [number, number];
  private count?: number;
  private isFromZero = false;

  get isEmpty(): boolean {
    return this.entries.length === 0;
  }

  /** Whether the line belongs to such a list. */
  add(text: string, place: string, valueOf: (word: string) => number): boolean {
    const entry = ENTRY.exec(text);
    if (entry) {
      const [row, col] = [Number(entry[1]), Number(entry[2])];
      if (Math.max(row, col) > MAX_NODES) throw tooManyNodes();
      this.isFromZero ||= row === 0 || col === 0;
      this.entries.push([row, col, valueOf(entry[3].replace(/^true$/i, '1'))]);
      return true;
    }
    if (!this.isEmpty) {
      const problem = /^[:⋮.\s]+$/.test(text)
        ? 'stands for entries that were not printed'
        : 'is not an entry such as "(1,2) 0.5"';
      throw new InputError(`${place}: ${quoted(text)} ${problem}.`);
    }
    const size = SIZES.map((pattern) => pattern.exec(text)).find(Boolean);
    if (size) this.size = [Number(size[1]), Number(size[2])];
    const count = size && COUNT.exec(text);
    if (count) this.count = Number(count.slice(1).join(''));
    this.isFromZero ||= SCIPY_HEADING.test(text);
    return !!size || SCIPY_HEADING.test(text);
  }

  matrix(isSquare: boolean, reading: Reading): Matrix {
    const { entries, count = entries.length } = this;
    if (count !== entries.length) {
      const listed = counted(entries.length, 'entry', 'entries');
      throw new InputError(`The list has ${listed}, and its heading says ${count}.`);
    }
    const first = this.isFromZero ? 0 : 1;
    const [rows, cols] = [0, 1].map(
      (axis) => entries.reduce((most, entry) => Math.max(most, entry[axis]), 0) + 1 - first,
    );
    const side = Math.max(rows, cols);
    const size: [number, number] = this.size ?? (isSquare ? [side, side] : [rows, cols]);
    const matrix = declaredMatrix(...size);
    for (const [row, col, value] of entries) addEntry(matrix, row - first, col - first, value);
    if (this.isFromZero) reading.note('The indices start at 0, and the nodes are numbered from 1.');
    if (!this.size) {
      reading.note(`The list gives no size, so the matrix is taken to be ${size.join(' × ')}.`);
    }
    return matrix;
  }
}

import { transpose } from '../../linalg/entrywise';
import { copy, fromRows, type Matrix } from '../../linalg/matrix';
import { MAX_NODES } from '../../network/document';
import { InputError } from '../../network/input-error';
import { declaredMatrix } from '../matrix/array-variables';
import { quoted } from '../phrases';
import { evaluate, type Scalars } from './arithmetic';
import { readBrackets } from './brackets';

/** A variable that could not be worked out keeps the reason, which matters only if it is needed. */
export type Value = Matrix | string[] | InputError;

/** An optional constructor, up to the opening bracket. */
const OPENING = /^((?:\w+\.)*(array|asarray|matrix|mat|tensor|sparse|diag)\(\s*)?\[/;
/** What may follow the closing bracket: a dtype, the constructor's end, a transpose. */
const CLOSING = /^(\s*(?:,[^()]*)?\))?(\.?'|\.T)?$/;
const FILLED = /^(?:\w+\.)*(eye|speye|identity|zeros|ones)\(\s*[([]?([^()[\]]*)[)\]]?\s*\)$/;
const LIST_OF_TEXTS = /^[[{](?:\s|\.\.\.)*['"]/;
/** Six matrices of the largest size. A few words of a script can ask for any number of them. */
const MAX_ENTRIES = 6 * MAX_NODES ** 2;

export const isMatrix = (value?: Value): value is Matrix => value !== undefined && 'data' in value;

export function notEvaluated(text: string, line: number): InputError {
  return new InputError(
    `Line ${line}: ${quoted(text)} is not part of a plain matrix. Expressions are not evaluated: ` +
      'paste their result.',
  );
}

function diagonalMatrix(rows: number, cols: number, entry: (k: number) => number): Matrix {
  const matrix = declaredMatrix(rows, cols);
  for (let k = 0; k < Math.min(rows, cols); k++) matrix.data[k * cols + k] = entry(k);
  return matrix;
}

/** The variables of a script, as far as they are written out. No part of the script is run as code. */
export class Workspace {
  readonly values = new Map<string, Value>();
  /** The names that were at some point given a matrix in brackets. */
  readonly bracketed = new Set<string>();
  private entries = 0;

  private readonly scalars: Scalars = (name) => {
    const value = this.values.get(name);
    return isMatrix(value) && value.data.length === 1 ? value.data[0] : undefined;
  };

  valueOf(text: string, line: number): Value {
    if (LIST_OF_TEXTS.test(text)) {
      return Array.from(text.matchAll(/'((?:[^'\n]|'')*)'|"([^"\n]*)"/g), ([, single, double]) =>
        (single ?? double).replaceAll("''", "'"),
      );
    }
    let value: Value;
    try {
      value = this.matrixOf(text, line) ?? notEvaluated(text, line);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      value = error;
    }
    if (isMatrix(value) && (this.entries += value.data.length) > MAX_ENTRIES) {
      throw new InputError(`Line ${line}: the script's matrices are too large together.`);
    }
    return value;
  }

  /** Follows `A(2, 1) = 0.5` or Python's `A[1, 0] = 0.5`, and says whether it could. */
  setEntry(name: string, index: string, formula: string): boolean {
    const matrix = this.values.get(name);
    const first = index[0] === '(' ? 1 : 0;
    const parts = index.slice(1, -1).split(/,|\]\[/);
    const [row, col] = parts.map((part) => (evaluate(part, this.scalars) ?? NaN) - first);
    const value = evaluate(formula, this.scalars);
    if (!isMatrix(matrix) || value === undefined) return false;
    const within = (k: number, size: number): boolean => Number.isInteger(k) && k >= 0 && k < size;
    const isVector = parts.length === 1 && Math.min(matrix.rows, matrix.cols) === 1;
    const fits = isVector
      ? within(row, matrix.data.length)
      : parts.length === 2 && within(row, matrix.rows) && within(col, matrix.cols);
    if (fits) matrix.data[isVector ? row : row * matrix.cols + col] = value;
    return fits;
  }

  private matrixOf(text: string, line: number): Matrix | undefined {
    const opening = OPENING.exec(text);
    if (opening) {
      const { matrix, rest } = readBrackets(text.slice(opening[0].length), line, this.scalars);
      const closing = CLOSING.exec(rest);
      if (!closing) throw notEvaluated(rest.trim(), line + text.split('\n').length - 1);
      if (opening[2] !== 'diag') return closing[2] ? transpose(matrix) : matrix;
      const { rows, cols, data } = matrix;
      if (Math.min(rows, cols) !== 1 || rest.includes(',')) return undefined;
      return diagonalMatrix(data.length, data.length, (k) => data[k]);
    }
    const [, name = '', transposed] = /^([\w.]+?)(\.?'|\.T)?$/.exec(text) ?? [];
    const named = this.values.get(name);
    if (isMatrix(named)) return transposed ? transpose(named) : copy(named);
    const filled = FILLED.exec(text);
    if (filled) return this.filledMatrix(filled[1], filled[2], /^\w+\./.test(text));
    const number = evaluate(text, this.scalars);
    return number === undefined ? undefined : fromRows([[number]]);
  }

  private filledMatrix(kind: string, list: string, isPython: boolean): Matrix | undefined {
    const sizes = list.split(',').map((size) => evaluate(size, this.scalars) ?? NaN);
    if (sizes.length > 2 || !sizes.every((size) => Number.isInteger(size) && size > 0)) return;
    const isIdentity = kind !== 'zeros' && kind !== 'ones';
    // NumPy's zeros(n) is a vector, and MATLAB's is square.
    const [rows, cols = isPython && !isIdentity ? 1 : rows] = sizes;
    const matrix = diagonalMatrix(rows, cols, () => Number(isIdentity));
    if (kind === 'ones') matrix.data.fill(1);
    return matrix;
  }
}

import type { Matrix } from '../../linalg/matrix';
import { InputError } from '../../network/input-error';
import { quoted } from '../phrases';
import { Algebra, expect, isScalar, isVector, NotEvaluated } from './algebra';
import { Expression, type Scope } from './expression';
import type { Language } from './language';

/** A variable that could not be worked out keeps the reason, which matters only if it is needed. */
export type Value = Matrix | string[] | InputError;

const LIST_OF_TEXTS = /^(?:[[{]|c\()(?:\s|\.\.\.)*['"]/;

export const isMatrix = (value?: Value): value is Matrix => value !== undefined && 'data' in value;

export function notEvaluated(text: string, line: number): InputError {
  return new InputError(
    `Line ${line}: ${quoted(text)} is more than arithmetic, and the script is not run. Paste the result.`,
  );
}

/** The variables of a script, as far as arithmetic gives them. No part of the script is run as code. */
export class Workspace implements Scope {
  readonly values = new Map<string, Value>();
  /** The names that were at some point given a matrix in brackets. */
  readonly bracketed = new Set<string>();
  readonly algebra = new Algebra();

  constructor(readonly language: Language) {}

  matrixNamed(name: string): Matrix | undefined {
    const value = this.values.get(name);
    if (value instanceof InputError) throw value;
    expect(!Array.isArray(value));
    return value;
  }

  valueOf(text: string, line: number): Value {
    if (LIST_OF_TEXTS.test(text)) {
      return Array.from(text.matchAll(/'((?:[^'\n]|'')*)'|"([^"\n]*)"/g), ([, single, double]) =>
        (single ?? double).replaceAll("''", "'"),
      );
    }
    return this.attempt(text, line, () => new Expression(text, line, this).value());
  }

  /** The matrix after an assignment to a part of it, such as `A(2, :) = [1 0]` or `A[1, 0] = 0.5`. */
  withPart(name: string, index: string, formula: string, line: number): Value {
    return this.attempt(`${name}${index} = ${formula}`, line, () => {
      const before = this.matrixNamed(name);
      expect(before);
      const [[top, rows], [left, cols]] = new Expression(index, line, this).spans(before);
      const part = new Expression(formula, line, this).value();
      const fitsAsVector =
        isVector(part) && Math.min(rows, cols) === 1 && part.data.length === rows * cols;
      expect(isScalar(part) || fitsAsVector || (part.rows === rows && part.cols === cols));
      // After `B = A` two names share one matrix.
      const isShared =
        part === before || [...this.values.values()].filter((each) => each === before).length > 1;
      expect(!isShared || this.language !== 'python');
      this.algebra.spend(rows * cols + this.values.size);
      const matrix = isShared ? this.algebra.map(before, Number) : before;
      for (let k = 0; k < rows * cols; k++) {
        const at = (top + Math.floor(k / cols)) * matrix.cols + left + (k % cols);
        matrix.data[at] = part.data[k % part.data.length];
      }
      return matrix;
    });
  }

  private attempt(text: string, line: number, work: () => Matrix): Value {
    try {
      return work();
    } catch (error) {
      if (error instanceof NotEvaluated) return notEvaluated(text, line);
      if (error instanceof InputError) return error;
      throw error;
    }
  }
}

import type { Matrix } from '../../linalg/matrix';
import { expect, isScalar, isVector, type Algebra } from './algebra';
import type { Language } from './language';

const ENTRYWISE: Record<string, (x: number, y: number) => number> = {
  '+': (x, y) => x + y,
  '-': (x, y) => x - y,
  '*': (x, y) => x * y,
  '/': (x, y) => x / y,
  '\\': (x, y) => y / x,
  '^': (x, y) => x ** y,
  '**': (x, y) => x ** y,
};

/** `a operator b`. Between two matrices, only MATLAB's `*`, `/` and `\` are sure to mean matrix algebra. */
export function operate(
  a: Matrix,
  operator: string,
  b: Matrix,
  algebra: Algebra,
  language: Language,
): Matrix {
  if (operator === '@') {
    // A vector of Python or R may lie either way, so an outer product could be an inner one.
    expect(!isVector(a) || !isVector(b));
    return algebra.product(a, b);
  }
  const apply = ENTRYWISE[operator.replace('.', '')];
  const isEntrywise =
    /^[-+.]/.test(operator) ||
    (isScalar(a) && /^[*\\]$/.test(operator)) ||
    (isScalar(b) && (isScalar(a) || /^[*/]$/.test(operator)));
  if (isEntrywise) return algebra.entrywise(a, b, apply);
  expect(language === 'matlab');
  if (operator === '*') return algebra.product(a, b);
  if (operator === '\\') return algebra.solve(a, b);
  expect(operator === '/');
  return algebra.transpose(algebra.solve(algebra.transpose(b), algebra.transpose(a)));
}

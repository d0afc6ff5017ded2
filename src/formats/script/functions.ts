import type { Matrix } from '../../linalg/matrix';
import { entryOf, expect, isScalar, isVector, scalar, wholeNumber, type Algebra } from './algebra';
import type { Language } from './language';

export interface Call {
  readonly values: readonly Matrix[];
  /** Arguments such as `nrow = 3`. */
  readonly named: ReadonlyMap<string, Matrix>;
  readonly algebra: Algebra;
  readonly language: Language;
}

function only({ values, named }: Call): Matrix {
  expect(values.length === 1 && named.size === 0);
  return values[0];
}

/** From `(n)`, `(n, m)` or `([n m])`. NumPy's zeros(n) is a vector, and MATLAB's is square. */
function filled(
  call: Call,
  entry: (r: number, c: number) => number,
  isSquare = call.language !== 'python',
): Matrix {
  expect(call.named.size === 0 && call.values.every(({ data }) => data.length <= 2));
  const sizes = call.values.flatMap(({ data }) => [...data].map(scalar)).map(wholeNumber);
  expect(sizes.length === 1 || sizes.length === 2);
  return call.algebra.make(sizes.length === 2 || isSquare ? sizes[0] : 1, sizes.at(-1)!, entry);
}

const eye = (call: Call): Matrix => filled(call, (r, c) => Number(r === c), true);

function diag(call: Call): Matrix {
  const {
    values: [a, offset],
    algebra,
    named,
    language,
  } = call;
  if (language === 'r' && isScalar(only(call))) return eye(call);
  expect(a && named.size === 0 && (!offset || (isScalar(offset) && isVector(a))));
  if (!isVector(a)) return algebra.make(Math.min(a.rows, a.cols), 1, (k) => entryOf(a, k, k));
  const shift = offset?.data[0] ?? 0;
  const size = a.data.length + wholeNumber(scalar(Math.abs(shift)));
  return algebra.make(size, size, (r, c) => (c - r === shift ? a.data[Math.min(r, c)] : 0));
}

/** R's `matrix` fills its columns first, unless told `byrow`. */
function matrixOfR({ values, named, algebra }: Call): Matrix {
  const names = ['data', 'nrow', 'ncol', 'byrow'];
  expect([...named.keys()].every((name) => names.includes(name)));
  const unnamed = [...values];
  const [list, nrow, ncol, byrow] = names.map((name) => named.get(name) ?? unnamed.shift());
  expect(list && isVector(list));
  const { data } = list;
  const rows = wholeNumber(nrow ?? scalar(data.length / (ncol ? wholeNumber(ncol) : 1)));
  const cols = wholeNumber(ncol ?? scalar(data.length / rows));
  expect(data.length === 1 || data.length === rows * cols);
  return algebra.make(
    rows,
    cols,
    (r, c) => data[(byrow?.data[0] ? r * cols + c : c * rows + r) % data.length],
  );
}

function vectorOfR({ values, named, algebra, language }: Call): Matrix {
  expect(language === 'r' && named.size === 0 && values.every(({ rows }) => rows === 1));
  return algebra.beside(values);
}

/** NumPy's method, in which a size of −1 stands for whatever is left. */
function reshape({ values: [a, ...shape], named, algebra, language }: Call): Matrix {
  expect(
    language === 'python' && a && named.size === 0 && shape.every(({ data }) => data.length <= 2),
  );
  const sizes = shape.flatMap(({ data }) => [...data]);
  expect(sizes.length === 2);
  const [rows, cols] = sizes.map((size, k) =>
    wholeNumber(scalar(size === -1 ? a.data.length / sizes[1 - k] : size)),
  );
  expect(rows * cols === a.data.length);
  return algebra.make(rows, cols, (r, c) => a.data[r * cols + c]);
}

function size({ values: [a, axis], algebra, language }: Call): Matrix {
  expect(a && language === 'matlab');
  return axis
    ? scalar([NaN, a.rows, a.cols][wholeNumber(axis)] ?? 1)
    : algebra.beside([a.rows, a.cols]);
}

function inv(call: Call): Matrix {
  const a = only(call);
  return call.algebra.solve(
    a,
    call.algebra.make(a.rows, a.rows, (r, c) => Number(r === c)),
  );
}

function length(call: Call): Matrix {
  const { rows, cols } = only(call);
  expect(call.language === 'matlab');
  return scalar(Math.max(rows, cols));
}

/** A copy that is no longer a list of Python's, so that arithmetic applies to its entries. */
const asArray = (call: Call): Matrix => call.algebra.map(only(call), Number);
const transpose = (call: Call): Matrix => call.algebra.transpose(only(call));
function joined({ values, named, algebra }: Call, how: 'beside' | 'stacked'): Matrix {
  expect(named.size === 0);
  return algebra[how](values);
}

const ENTRYWISE = ['sqrt', 'exp', 'log', 'sin', 'cos', 'tan', 'abs'] as const;

/** The functions that write out a matrix or work out a constant, without their modules' names. */
export const FUNCTIONS = new Map<string, (call: Call) => Matrix>([
  ...ENTRYWISE.map(
    (name) => [name, (call: Call) => call.algebra.map(only(call), Math[name])] as const,
  ),
  ...['array', 'asarray', 'mat', 'tensor', 'sparse', 'full', 'block', 'float', 'float64'].map(
    (name) => [name, asArray] as const,
  ),
  ...Object.entries({
    eye,
    speye: eye,
    identity: eye,
    diag,
    reshape,
    size,
    length,
    inv,
    transpose,
    t: transpose,
    zeros: (call: Call) => filled(call, () => 0),
    ones: (call: Call) => filled(call, () => 1),
    matrix: (call: Call) => (call.language === 'r' ? matrixOfR(call) : asArray(call)),
    c: vectorOfR,
    hstack: (call: Call) => joined(call, 'beside'),
    vstack: (call: Call) => joined(call, 'stacked'),
    rbind: (call: Call) => joined(call, 'stacked'),
  }),
]);

import type { Arithmetic } from '../../linalg/arithmetic/arithmetic';
import { DOUBLE } from '../../linalg/arithmetic/double';
import { columnsOf, type Operand } from '../../linalg/arithmetic/operand';
import { wideArithmetic } from '../../linalg/arithmetic/wide';
import { cholesky } from '../../linalg/cholesky';
import { frobenius, maxAbs } from '../../linalg/entrywise';
import { zeros, type Matrix } from '../../linalg/matrix';
import { addScaled, dot } from '../../linalg/vector';
import type { Time } from '../../network/document';
import { limbsFor } from '../precision/budget';
import { BOUNDARY } from '../stability/boundary';
import { isStable, verdictOf } from '../stability/stability';
import type { EdgeIndex } from '../system';
import { marginMatrix, SIDES } from './definiteness';
import { contains, type Interval } from './interval';
import { LOST, UNSTABLE, withoutZero, type EdgeRanges } from './stable-ranges';

/** An end is to have nine digits, and this leaves one to spare. */
const TOLERANCE = 1e-10;
/** The error of V is squared in VᵀMV, so twice the digits of doubles are all that can be used. */
const WIDE_DIGITS = 32;

/**
 * The weights w that can be added to the undirected edge i – j with the network stable, whether or
 * not it is now. Each M = bI − sA must stay positive definite (see `definiteness.ts`). Let S be the
 * Schur complement of the other nodes in M. The weight changes only its off-diagonal entry, so
 *
 *     |S[i][j] − sw| < √(S[i][i] S[j][j]),    or sw < S[i][i] for a self-loop.
 *
 * The stable weights are therefore one interval at most, and cost a Cholesky factor for each side.
 */
export function undirectedRanges(A: Matrix, time: Time, edge: EdgeIndex): EdgeRanges {
  const ends = [...new Set([edge.source, edge.target])];
  if (isStable(A, time)) {
    const range = stableInterval(A, time, ends);
    if (!range || !contains(range, 0)) return { exact: LOST, stable: LOST };
    return { exact: { ok: true, range }, stable: { ok: true, ranges: [range] } };
  }
  const { marginal, undecided } = verdictOf(A, time);
  if (undecided) return { exact: LOST, stable: LOST };
  // By Cauchy's interlacing theorem, a stable network stays stable without any one of its nodes.
  const mayHelp = ends.every((end) => A.rows === 1 || isStable(without(A, [end]), time));
  if (!mayHelp) return { exact: UNSTABLE, stable: { ok: true, ranges: [] } };
  const range = stableInterval(A, time, ends);
  if (!range) return { exact: UNSTABLE, stable: LOST };
  // On the boundary, an end that the weights' rounding has moved off 0 is put back.
  const [low, high] = range.map((end) =>
    marginal && Math.abs(end) < TOLERANCE * maxAbs(A) ? 0 : end,
  );
  // The two sides may leave a single point, with only rounding between its ends.
  const isOpen = high - low > 4 * Number.EPSILON * Math.min(Math.abs(low), Math.abs(high));
  return {
    exact: UNSTABLE,
    stable: { ok: true, ranges: isOpen ? [withoutZero([low, high])] : [] },
  };
}

/** What all sides allow, which is empty if its ends have crossed. Undefined if rounding hides them. */
function stableInterval(A: Matrix, time: Time, ends: number[]): Interval | undefined {
  let [low, high] = [-Infinity, Infinity];
  for (const side of SIDES[time]) {
    const V = schurBasis(marginMatrix(A, time, side), ends);
    if (!V) return undefined;
    const inDoubles = intervalOfSide(DOUBLE, A, time, side, V);
    // An entry of S sums about √n roundings of terms whose sizes add up to at most ‖M‖‖V‖².
    const noise =
      Math.sqrt(A.rows) * Number.EPSILON * (BOUNDARY[time] + frobenius(A)) * frobenius(V) ** 2;
    const [from, to] =
      noise < TOLERANCE * inDoubles.smallest
        ? inDoubles.interval
        : intervalOfSide(wideArithmetic(limbsFor(WIDE_DIGITS)), A, time, side, V).interval;
    if (!(from <= to)) return undefined;
    low = Math.max(low, side > 0 ? from : -to);
    high = Math.min(high, side > 0 ? to : -from);
  }
  return [low, high];
}

/** The interval of sw, from S = VᵀMV, and the least size among the numbers that decide it. */
function intervalOfSide(
  { from, toDoubles, multiply, add, scale, inverseRoot }: Arithmetic,
  A: Matrix,
  time: Time,
  side: number,
  basis: Matrix,
): { interval: Interval; smallest: number } {
  const V = from(basis);
  const MV = add(scale(V, BOUNDARY[time]), multiply(from(A), V), -side);
  const S = (row: number, column: number): Operand =>
    multiply(columnsOf(V, row), columnsOf(MV, column), { transposeA: true });
  const numberOf = (entry: Operand): number => toDoubles(entry).data[0];
  const diagonal = Array.from({ length: basis.cols }, (_, k) => S(k, k));
  const least = Math.min(...diagonal.map(numberOf));
  if (basis.cols === 1) return { interval: [-Infinity, least], smallest: Math.abs(least) };
  if (!(least > 0)) return { interval: [NaN, NaN], smallest: 0 };
  const [first, second] = diagonal.map((entry) => multiply(entry, inverseRoot(entry)));
  const [middle, radius] = [S(0, 1), multiply(first, second)];
  const [low, high] = [-1, 1].map((sign) => numberOf(add(middle, radius, sign)));
  // The radius has the relative error of the smaller diagonal entry.
  const nearest = Math.min(Math.abs(low), Math.abs(high));
  return { interval: [low, high], smallest: least * Math.min(1, nearest / numberOf(radius)) };
}

/**
 * A column v for each end, with 1 there, 0 at the other end, and Mv = 0 at all other nodes. Then
 * VᵀMV is the Schur complement. Undefined unless M is positive definite on the other nodes.
 */
function schurBasis(M: Matrix, ends: number[]): Matrix | undefined {
  const V = zeros(M.rows, ends.length);
  ends.forEach((end, column) => (V.data[end * V.cols + column] = 1));
  const others = othersOf(M, ends);
  const size = others.length;
  if (size === 0) return V;
  const L = cholesky(without(M, ends))?.data;
  if (!L) return undefined;
  ends.forEach((end, column) => {
    const x = Float64Array.from(others, (node) => -M.data[node * M.cols + end]);
    for (let k = 0; k < size; k++) x[k] = (x[k] - dot(L, k * size, x, 0, k)) / L[k * (size + 1)];
    for (let k = size - 1; k >= 0; k--) {
      x[k] /= L[k * (size + 1)];
      addScaled(x, 0, -x[k], L, k * size, k);
    }
    others.forEach((node, k) => (V.data[node * V.cols + column] = x[k]));
  });
  return V;
}

function othersOf({ rows }: Matrix, nodes: number[]): number[] {
  return [...Array(rows).keys()].filter((node) => !nodes.includes(node));
}

/** The matrix without these rows and columns. */
function without(M: Matrix, nodes: number[]): Matrix {
  const others = othersOf(M, nodes);
  const rest = zeros(others.length);
  let at = 0;
  for (const row of others) for (const col of others) rest.data[at++] = M.data[row * M.cols + col];
  return rest;
}

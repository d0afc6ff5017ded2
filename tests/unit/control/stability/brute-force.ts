import { EigenvalueDecomposition } from 'ml-matrix';
import { toRows, zeros, type Matrix } from '../../../../src/linalg/matrix';
import type { Time } from '../../../../src/network/document';

export const TIMES = ['discrete', 'continuous'] as const;
export const MARGIN = { discrete: 1, continuous: 0 };

export function matrixWith(size: number, entry: (target: number, source: number) => number) {
  const A = zeros(size);
  A.data.forEach((_, k) => (A.data[k] = entry(Math.floor(k / size), k % size)));
  return A;
}

export function randomMatrix(size: number, density: number, signed: boolean, random: () => number) {
  return matrixWith(size, () => (random() < density ? random() - (signed ? 0.5 : 0) : 0));
}

export function ring(size: number, weight: (source: number) => number, loop = 0) {
  return matrixWith(size, (t, s) => (t === (s + 1) % size ? weight(s) : t === s ? loop : 0));
}

/** By a library that shares no code with ours. */
export function trueGrowth(A: Matrix, time: Time) {
  const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(toRows(A));
  const measure = (re: number, k: number) =>
    time === 'discrete' ? Math.hypot(re, imaginaryEigenvalues[k]) : re;
  return Math.max(...realEigenvalues.map(measure));
}

/** Scaled, or shifted, to this far inside the margin. */
export function withGap(A: Matrix, time: Time, gap: number) {
  const growth = trueGrowth(A, time);
  const scale = time === 'discrete' && growth > 0.05 ? (1 - gap) / growth : 1;
  const shift = time === 'continuous' ? growth + gap : 0;
  return matrixWith(A.rows, (t, s) => A.data[t * A.cols + s] * scale - (t === s ? shift : 0));
}

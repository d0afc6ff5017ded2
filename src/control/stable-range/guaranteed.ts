import { zeros, type Matrix } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import { digraphOf, reachableFrom, strongComponents } from '../digraph';
import { isStable } from '../stability/stability';

/** X = (I − |A|)⁻¹, whose entry [j][i] sums the walks from i to j. Null unless ρ(|A|) < 1. */
export function pathSums(A: Matrix): Matrix | null {
  const magnitudes = { ...A, data: A.data.map(Math.abs) };
  if (!isStable(magnitudes, 'discrete')) return null;
  const X = sumOfPowers(magnitudes);
  return X.data.every((sum) => sum >= 0 && sum < Infinity) ? X : null;
}

/**
 * At [target][source], the |added weight| below which discrete time is sure to stay stable:
 * 1 / X[source][target], the return path. Infinity exactly where there is no such path.
 */
export function guaranteedLimits(A: Matrix): Matrix | null {
  const X = pathSums(A);
  if (!X) return null;
  const n = A.rows;
  const graph = digraphOf(A);
  const limits = zeros(n);
  limits.data.fill(Infinity);
  for (const component of strongComponents(graph)) {
    for (const source of reachableFrom(graph, component)) {
      for (const target of component) {
        limits.data[target * n + source] = Math.min(
          1 / X.data[source * n + target],
          Number.MAX_VALUE,
        );
      }
    }
  }
  return limits;
}

/**
 * I + M + M² + … by halves: walks stay in the first half, or visit the second. Only non-negative
 * terms are added, so the faintest entry is as accurate as the largest, which a pivoted inverse
 * does not give.
 */
function sumOfPowers(M: Matrix): Matrix {
  const n = M.rows;
  if (n <= 32) return sumOfPowersByNode(M);
  const half = n >> 1;
  const part = (top: number, rows: number, left: number, cols: number): Matrix => {
    const result = zeros(rows, cols);
    for (let r = 0, at = top * n + left; r < rows; r++, at += n) {
      result.data.set(M.data.subarray(at, at + cols), r * cols);
    }
    return result;
  };
  const X = zeros(n);
  const put = (top: number, left: number, { rows, cols, data }: Matrix): void => {
    for (let r = 0; r < rows; r++) {
      X.data.set(data.subarray(r * cols, (r + 1) * cols), (top + r) * n + left);
    }
  };
  const plusProduct = (C: Matrix, a: Matrix, b: Matrix): Matrix => ({
    ...C,
    data: multiply(a, b).data.map((value, k) => value + C.data[k]),
  });

  const first = sumOfPowers(part(0, half, 0, half));
  const back = part(0, half, half, n - half);
  const out = multiply(part(half, n - half, 0, half), first);
  const second = sumOfPowers(plusProduct(part(half, n - half, half, n - half), out, back));
  const fromSecond = multiply(multiply(first, back), second);
  put(0, 0, plusProduct(first, fromSecond, out));
  put(0, half, fromSecond);
  put(half, 0, multiply(second, out));
  put(half, half, second);
  return X;
}

/** Floyd–Warshall with sums: step k admits the walks through node k. */
function sumOfPowersByNode({ rows: n, data }: Matrix): Matrix {
  const X = { rows: n, cols: n, data: data.slice() };
  for (let k = 0; k < n; k++) {
    const loops = 1 / (1 - X.data[k * n + k]);
    const into = X.data.slice(k * n, (k + 1) * n);
    for (let i = 0; i < n; i++) {
      const onward = X.data[i * n + k] * loops;
      for (let j = 0; j < n; j++) X.data[i * n + j] += onward * into[j];
    }
  }
  for (let k = 0; k < n; k++) X.data[k * n + k] += 1;
  return X;
}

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
 * The paper's guaranteed limit for every edge, at [target][source]. If ρ(|A|) < 1, discrete time
 * stays stable when the weight w added to i → j has
 *
 *     |w| < 1 / X[i][j],    X = (I − |A|)⁻¹.
 *
 * X[i][j] sums the walks that return from j to i. The limit is Infinity exactly where there is none,
 * which is decided on the graph, since a sum that underflows is 0 too.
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
        const limit = 1 / X.data[source * n + target];
        limits.data[target * n + source] = Math.min(limit, Number.MAX_VALUE);
      }
    }
  }
  return limits;
}

/**
 * The Neumann series I + M + M² + …, by block inversion: a walk either stays in the first half of the
 * nodes or visits the second. Only non-negative terms are added, so the smallest entry is as accurate
 * as the largest, which a pivoted inverse does not give. The size at which the recursion stops
 * affects only the time taken.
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

  const first = sumOfPowers(part(0, half, 0, half));
  const back = part(0, half, half, n - half);
  const out = multiply(part(half, n - half, 0, half), first);
  const second = sumOfPowers(multiply(out, back, { plus: part(half, n - half, half, n - half) }));
  const fromSecond = multiply(multiply(first, back), second);
  put(0, 0, multiply(fromSecond, out, { plus: first }));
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

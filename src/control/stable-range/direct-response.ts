import { forEachEdge, matrixOf, strongComponents, subgraphOf } from '../digraph';
import type { Complex } from '../stability/boundary';
import { spectrumOf } from '../stability/spectrum';
import type { ReturnPath, TransferFunction } from './return-path';

/** The most that the cubes of the components' sizes may add up to: a choice that admits 31 nodes. */
const BUDGET = 30_000;

/**
 * Evaluates G(z) by solving (zI − A)x = e_start, one strongly connected component after another. A
 * feed-forward network that amplifies greatly keeps all its digits this way, where any orthogonal
 * reduction would lose them. Undefined if the components are too large to factor at every z.
 */
export function directResponse({ graph, start, end }: ReturnPath): TransferFunction | undefined {
  const components = strongComponents(graph);
  if (components.reduce((sum, { length }) => sum + length ** 3, 0) > BUDGET) return undefined;
  const A = matrixOf(graph);
  const parts = components.map((nodes) => subgraphOf(A, nodes));
  const { starts, targets, weights } = graph;
  const largest = Math.max(...parts.map(({ size }) => size));
  const [re, im] = [0, 1].map(() => new Float64Array(largest * (largest + 1)));

  const at = (z: Complex): Complex => {
    // What has arrived at each node so far.
    const [inRe, inIm] = [new Float64Array(graph.size), new Float64Array(graph.size)];
    inRe[start] = 1;
    let G = { re: 0, im: 0 };
    components.forEach((nodes, index) => {
      const width = nodes.length + 1;
      re.fill(0, 0, nodes.length * width);
      im.fill(0, 0, nodes.length * width);
      forEachEdge(
        parts[index],
        (source, target, weight) => (re[target * width + source] = -weight),
      );
      nodes.forEach((node, k) => {
        re[k * width + k] += z.re;
        im[k * width + k] = z.im;
        re[(k + 1) * width - 1] = inRe[node];
        im[(k + 1) * width - 1] = inIm[node];
      });
      solveInPlace(re, im, nodes.length);
      nodes.forEach((node, k) => {
        const x = { re: re[(k + 1) * width - 1], im: im[(k + 1) * width - 1] };
        if (node === end) G = x;
        for (let e = starts[node]; e < starts[node + 1]; e++) {
          inRe[targets[e]] += weights[e] * x.re;
          inIm[targets[e]] += weights[e] * x.im;
        }
      });
    });
    return G;
  };
  return { at, poles: () => parts.flatMap(spectrumOf) };
}

/** Gaussian elimination with pivoting on n complex rows [M | b]. The last column becomes M⁻¹b. */
function solveInPlace(re: Float64Array, im: Float64Array, n: number): void {
  const width = n + 1;
  const sizeAt = (at: number): number => Math.abs(re[at]) + Math.abs(im[at]);
  /** Subtracts from a row the multiple of row k that clears its column k, from column `from` on. */
  const clear = (row: number, k: number, from: number): void => {
    const [a, b] = [re[row * width + k], im[row * width + k]];
    if (a === 0 && b === 0) return;
    for (let to = row * width + from, at = k * width + from; at < (k + 1) * width; to++, at++) {
      re[to] -= a * re[at] - b * im[at];
      im[to] -= a * im[at] + b * re[at];
    }
  };
  for (let k = 0; k < n; k++) {
    let pivot = k;
    for (let row = k + 1; row < n; row++) {
      if (sizeAt(row * width + k) > sizeAt(pivot * width + k)) pivot = row;
    }
    const length = Math.hypot(re[pivot * width + k], im[pivot * width + k]);
    const [a, b] = [re[pivot * width + k] / length, im[pivot * width + k] / length];
    for (let from = pivot * width + k, to = k * width + k; to < (k + 1) * width; from++, to++) {
      const scaledRe = (re[from] * a + im[from] * b) / length;
      const scaledIm = (im[from] * a - re[from] * b) / length;
      re[from] = re[to];
      im[from] = im[to];
      re[to] = scaledRe;
      im[to] = scaledIm;
    }
    for (let row = k + 1; row < n; row++) clear(row, k, k + 1);
  }
  for (let k = n - 1; k > 0; k--) for (let row = 0; row < k; row++) clear(row, k, n);
}

import { add, transpose } from '../../linalg/entrywise';
import type { Matrix } from '../../linalg/matrix';

/** A gradient along undirected edges, G + Gᵀ, in doubles. A self-loop has only one direction. */
export function bothDirections(gradient: Matrix): Matrix {
  const sum = add(gradient, transpose(gradient));
  for (let at = 0; at < sum.data.length; at += sum.cols + 1) sum.data[at] = gradient.data[at];
  return sum;
}

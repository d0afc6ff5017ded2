import { zeros, type Matrix } from '../../linalg/matrix';
import type { Groups } from '../../network/groups';

/**
 * The mean score from each group (column) to each group (row), over every pair of different nodes,
 * whether or not an edge joins them. A group of one node has no such pair with itself, and gets NaN.
 * So does a pair of groups in which an edge has no score. Nodes in no group are left out.
 */
export function groupMeans(scores: Matrix, { names, groupOfNode }: Groups): Matrix {
  const means = zeros(names.length);
  const pairs = new Float64Array(means.data.length);
  groupOfNode.forEach((to, target) => {
    groupOfNode.forEach((from, source) => {
      if (to < 0 || from < 0 || source === target) return;
      means.data[to * means.cols + from] += scores.data[target * scores.cols + source];
      pairs[to * means.cols + from]++;
    });
  });
  pairs.forEach((count, k) => {
    const mean = means.data[k] / count;
    means.data[k] = Number.isFinite(mean) ? mean : NaN;
  });
  return means;
}

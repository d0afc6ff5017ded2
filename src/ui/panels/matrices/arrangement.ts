import { useMemo } from 'react';
import type { Matrix } from '../../../api/model';
import type { ShownGroups } from '../../../state/groups';
import type { Band, Grouping, HeatmapData } from '../../kit/heatmap/heatmap-data';

type Order = readonly number[] | null;

/** The matrix with both its rows and its columns in the given order. */
function permuted(matrix: Matrix, order: Order): Matrix {
  if (!order) return matrix;
  const n = order.length;
  const data = new Float64Array(n * n);
  for (let row = 0; row < n; row++) {
    const start = order[row] * n;
    for (let column = 0; column < n; column++)
      data[row * n + column] = matrix.data[start + order[column]];
  }
  return { rows: n, cols: n, data };
}

/** A band for each run of neighbours that share a group. */
function groupingOf({ names, colors, groupOfNode }: ShownGroups, order: Order): Grouping {
  const bands: Band[] = [];
  groupOfNode.forEach((_, place) => {
    const group = groupOfNode[order?.[place] ?? place];
    const last = bands.at(-1);
    if (last?.group === group && last.end === place) last.end++;
    else if (group >= 0) bands.push({ group, start: place, end: place + 1 });
  });
  return { names, colors, bands, blocks: bands.length === names.length };
}

/** A heatmap's data in the view's order of nodes, with the groups' bands. */
export function useArranged(
  data: HeatmapData,
  order: Order,
  groups: ShownGroups | null,
): HeatmapData {
  const labels = useMemo(
    () => order?.map((node) => data.labels[node]) ?? data.labels,
    [data.labels, order],
  );
  const grouping = useMemo(() => (groups ? groupingOf(groups, order) : undefined), [groups, order]);
  return useMemo(() => {
    const { matrix, outlines, shading } = data;
    return {
      ...data,
      labels,
      grouping,
      matrix: permuted(matrix, order),
      outlines: outlines && permuted(outlines, order),
      shading: shading && { ...shading, where: permuted(shading.where, order) },
    };
  }, [data, labels, grouping, order]);
}

import { useMemo } from 'react';
import { groupMeans } from '../../../api/analysis';
import type { ShownGroups } from '../../../state/groups';
import type { HeatmapData } from '../../kit/heatmap/heatmap-data';
import { countOf } from '../../kit/text/numbers';
import { useColorScale } from '../hooks/use-color-scale';

/** A heatmap's data with one cell for each pair of groups. Undefined without groups. */
export function useCollapsed(
  data: HeatmapData,
  groups: ShownGroups | null,
): HeatmapData | undefined {
  const { matrix, quantity, axes, cellText, hatching } = data;
  const means = useMemo(() => (groups ? groupMeans(matrix, groups) : undefined), [matrix, groups]);
  const scale = useColorScale(means);
  return useMemo(() => {
    if (!groups || !means || !scale) return undefined;
    const { names, colors, groupOfNode } = groups;
    const ungrouped = groupOfNode.filter((group) => group < 0).length;
    const noMean = hatching ? 'no pair of nodes, or one with no score' : 'a group of one node';
    const bands = names.map((_, group) => ({ group, start: group, end: group + 1 }));
    return {
      matrix: means,
      labels: names,
      scale,
      quantity: `${quantity}, mean`,
      axes: axes && { rows: 'group', columns: 'group' },
      grouping: { names, colors, bands, blocks: false, collapsed: true },
      hatching: means.data.some(Number.isNaN) ? noMean : undefined,
      note: `means without self-loops${ungrouped ? ` or the ${countOf(ungrouped, 'node')} in no group` : ''}`,
      cellText: (mean) => (Number.isNaN(mean) ? '' : (cellText?.(mean) ?? '')),
    };
  }, [groups, means, scale, quantity, axes, cellText, hatching]);
}

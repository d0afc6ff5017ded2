import { useMemo, type ReactElement } from 'react';
import { useKitEnvironment } from '../environment';
import { groupColor } from '../theme/palette';
import { usePalette } from '../theme/use-theme';
import type { HeatmapData } from './heatmap-data';

interface KeyProps {
  data: HeatmapData;
  /** Cells too small to be detailed have no outlines. */
  detailed: boolean;
  /** Some rows have no room for their names. */
  thinned: boolean;
}

/** What the marks other than the scale's colours mean. A mark that is not used is not listed. */
export function Key({ data, detailed, thinned }: KeyProps): ReactElement {
  const { matrix, outlines, scale, shading, hatching, neutralDiagonal, grouping, note } = data;
  const [palette, { scrollsPage }] = [usePalette(), useKitEnvironment()];
  const outlined = detailed && outlines !== undefined;
  const negative = useMemo(
    () => outlined && outlines.data.some((weight) => weight < 0),
    [outlined, outlines],
  );
  const blank = useMemo(() => matrix.data.includes(0), [matrix]);
  const entries = [
    !scale && ['dot', 'not zero'],
    outlined && ['outlined', 'existing edge'],
    negative && ['dashed', 'negative weight'],
    shading && ['shaded', shading.meaning],
    hatching && ['hatched', hatching],
    neutralDiagonal && ['neutral', neutralDiagonal],
    blank && ['blank', 'exactly zero'],
  ].filter((entry) => Array.isArray(entry));
  // Blocks are named on their bands. Past the palette's length a colour no longer names one group.
  const listed =
    grouping &&
    !grouping.blocks &&
    !grouping.collapsed &&
    grouping.names.length <= palette.groups.length;
  return (
    <figcaption className="heatmap-key">
      {entries.map(([mark, meaning]) => (
        <span key={mark}>
          <i className={mark} />
          {meaning}
        </span>
      ))}
      {listed &&
        grouping.names.map((name, group) => (
          <span key={name}>
            <i style={{ background: groupColor(grouping.colors[group], palette) }} />
            {name}
          </span>
        ))}
      {note && <span>{note}</span>}
      {(thinned || !detailed) && (
        <span>{scrollsPage ? 'pinch or Ctrl + scroll to zoom' : 'scroll to zoom'}</span>
      )}
    </figcaption>
  );
}

import { useMemo, type ReactElement } from 'react';
import { useKitEnvironment } from '../environment';
import { groupColor } from '../theme/palette';
import { usePalette } from '../theme/use-theme';
import type { HeatmapData } from './heatmap-data';
import { marksIn } from './key-marks';

interface KeyProps {
  data: HeatmapData;
  /** Cells too small to be detailed have no outlines. */
  detailed: boolean;
  /** Some rows have no room for their names. */
  thinned: boolean;
}

/** What the marks other than the scale's colours mean. */
export function Key({ data, detailed, thinned }: KeyProps): ReactElement {
  const { grouping, note } = data;
  const [palette, { scrollsPage }] = [usePalette(), useKitEnvironment()];
  const entries = useMemo(() => marksIn(data, detailed), [data, detailed]);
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

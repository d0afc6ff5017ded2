import { memo, type ReactElement } from 'react';
import { groupColor } from '../theme/palette';
import { usePalette } from '../theme/use-theme';
import type { Frame, Viewport } from './geometry';
import type { Grouping } from './heatmap-data';
import { shortened } from './label-text';

interface BandsProps {
  grouping: Grouping;
  frame: Frame;
  viewport: Viewport;
}

/** The groups' colours along both axes. A block's band carries its name, where that fits. */
export const Bands = memo(function Bands({ grouping, frame, viewport }: BandsProps): ReactElement {
  const palette = usePalette();
  const { side, bandWidth, fontSize } = frame;
  const [size, thickness] = [0.9 * fontSize, bandWidth - 3];
  const along = (scale: Viewport['x'], turned: boolean): (ReactElement | null)[] =>
    grouping.bands.map(({ group, start, end }) => {
      const [from, to] = [Math.max(0, scale(start)), Math.min(side, scale(end))];
      if (to <= from) return null;
      const name = grouping.names[group];
      const text = grouping.blocks ? shortened(name, (to - from - 4) / size) : '…';
      // The rows' band is the columns' turned a quarter, and so runs from the bottom up.
      const x = turned ? -to : from;
      const gap = grouping.blocks && to - from > 3 ? 0.5 : 0;
      return (
        <g key={start}>
          <title>{name}</title>
          <rect
            x={x + gap}
            y={-bandWidth}
            width={to - from - 2 * gap}
            height={thickness}
            fill={groupColor(grouping.colors[group], palette)}
          />
          {text !== '…' && (
            <text x={x + (to - from) / 2} y={thickness / 2 - bandWidth}>
              {text}
            </text>
          )}
        </g>
      );
    });
  return (
    <g className="heatmap-bands" fontSize={size} textAnchor="middle">
      <g>{along(viewport.x, false)}</g>
      <g transform="rotate(-90)">{along(viewport.y, true)}</g>
    </g>
  );
});

import { memo, useId, type ReactElement } from 'react';
import { formatTick } from '../text/numbers';
import { legendTicks, placeOn, rampOf, type ColorScale } from '../theme/color-scale';
import { usePalette } from '../theme/use-theme';

const STOPS = 13;

interface LegendProps {
  scale: ColorScale;
  quantity: string;
  x: number;
  height: number;
  fontSize: number;
}

/** A vertical colour bar, for use inside an SVG. */
export const Legend = memo(function Legend({
  scale,
  quantity,
  x,
  height,
  fontSize,
}: LegendProps): ReactElement {
  const gradient = useId();
  const { css } = rampOf(usePalette());
  const span = scale.positive ? 1 : 2;
  const width = 0.8 * fontSize;
  return (
    <g className="heatmap-axes heatmap-legend" transform={`translate(${x} 0)`}>
      <linearGradient id={gradient} x2="0" y2="1">
        {Array.from({ length: STOPS }, (_, k) => k / (STOPS - 1)).map((offset) => (
          <stop
            key={offset}
            offset={offset}
            stopColor={css[Math.round((css.length - 1) * (1 - (offset * span) / 2))]}
          />
        ))}
      </linearGradient>
      <rect width={width} height={height} rx={2} fill={`url(#${gradient})`} />
      {legendTicks(scale, Math.max(2, Math.min(6, height / (4 * fontSize)))).map((tick) => (
        <text key={tick} x={width + 4} y={(height * (1 - placeOn(scale, tick))) / span}>
          {formatTick(tick)}
        </text>
      ))}
      <text
        className="axis-title"
        transform={`translate(${5.35 * fontSize} ${height / 2}) rotate(90)`}
        textAnchor="middle"
      >
        {quantity}
      </text>
    </g>
  );
});

import { useMemo, type ReactElement } from 'react';
import type { HeatmapData } from './heatmap-data';

/** What the marks other than colour mean. Cells too small to be `detailed` have no outlines. */
export function Key({ data, detailed }: { data: HeatmapData; detailed: boolean }): ReactElement {
  const { outlines, scale, shading, hatching } = data;
  const outlined = detailed && outlines !== undefined;
  const negative = useMemo(
    () => outlined && outlines.data.some((weight) => weight < 0),
    [outlined, outlines],
  );
  const entries = [
    !scale && ['dot', 'not zero'],
    outlined && ['outlined', 'existing edge'],
    negative && ['dashed', 'negative weight'],
    shading && ['shaded', shading.meaning],
    hatching && ['hatched', hatching],
    ['blank', 'exactly zero'],
  ].filter((entry) => Array.isArray(entry));
  return (
    <figcaption className="heatmap-key">
      {entries.map(([mark, meaning]) => (
        <span key={mark}>
          <i className={mark} />
          {meaning}
        </span>
      ))}
      {!detailed && <span>scroll to zoom</span>}
    </figcaption>
  );
}

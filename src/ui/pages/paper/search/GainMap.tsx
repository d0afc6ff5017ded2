import { useMemo, type ReactElement } from 'react';
import { useLabels } from '../../../../state/model';
import { formatDifference } from '../../../kit/text/numbers';
import { EdgeHeatmap } from '../../../panels/matrices/EdgeHeatmap';
import type { HeatmapData } from '../../../kit/heatmap/heatmap-data';
import { titleOf } from '../../../kit/text/metrics';
import { useColorScale } from '../../../panels/hooks/use-color-scale';
import type { Gains } from './gains';
import type { Search } from './use-search';

export interface GainPictureProps {
  search: Search;
  gains: Gains;
  /** Keeps the edges that destabilise, whose gains can dwarf the rest, from setting the scale. */
  setsAside: boolean;
  stale: boolean;
}

export function GainMap({
  search,
  gains,
  setsAside,
  stale,
  isGain,
}: GainPictureProps & { isGain: boolean }): ReactElement {
  const { model, objective, isMapped } = search;
  const n = model.ids.length;
  const labels = useLabels(model);
  const matrix = useMemo(() => {
    const data = gains.values.map((gain, entry) =>
      setsAside && gains.unstable[entry] ? NaN : gain,
    );
    return { rows: n, cols: n, data };
  }, [gains, setsAside, n]);
  const scale = useColorScale(matrix);
  const data = useMemo(
    (): HeatmapData => ({
      matrix,
      labels,
      scale,
      quantity: isGain ? `Gain in ${titleOf(objective)}` : titleOf(objective),
      outlines: model.system.A,
      hatching: `${isMapped ? '' : 'pending, '}${setsAside ? 'unstable, ' : ''}self-loop or no value`,
      cellText: (gain) =>
        Number.isNaN(gain)
          ? ''
          : formatDifference({ value: gain, error: gains.typicalError }, 2).replace('+', ''),
    }),
    [matrix, labels, scale, isGain, objective, model, setsAside, gains, isMapped],
  );
  return (
    <EdgeHeatmap
      name="True gain of every edge"
      model={model}
      data={data}
      stale={stale}
      describe={(_, { source, target }) =>
        source === target ? 'self-loops are not searched' : gains.text(target * n + source)
      }
    />
  );
}

import { useMemo } from 'react';
import { useModel } from '../../../state/model';
import { colorScaleOf, type ColorScale } from '../../kit/theme/color-scale';
import type { Overlay } from '../graph/overlay';
import type { ModelResponse } from './use-impulse-response';

/** Over more nodes than this an impulse spreads thin, and only a log scale still shows it. */
const MOST_LINEAR_NODES = 12;
const DECADES = 3;
const MOST_NAMED = 8;

/** One scale for all times, so that colours fade as the response does. */
function scaleOf(states: readonly Float64Array[]): ColorScale {
  const extremes = states.flatMap((state) => [Math.min(...state), Math.max(...state)]);
  const scale = colorScaleOf(extremes);
  return states[0]?.length > MOST_LINEAR_NODES ? { ...scale, decades: DECADES } : scale;
}

/** The response's colour scale, and the colours of the graph's nodes at one of its samples. */
export function useStatePaint(
  response: ModelResponse | undefined,
  sample: number | undefined,
): { scale: ColorScale; paint: Overlay['nodePaint'] } {
  const { ids } = useModel();
  const scale = useMemo(() => scaleOf(response?.states ?? []), [response]);
  const paint = useMemo(() => {
    if (!response || sample === undefined) return undefined;
    // The response may be an edit behind. A node whose state is zero is left unpainted.
    const values = ids.map((id) => response.states[sample][response.model.index.get(id)!] || NaN);
    const leading = [...ids.keys()]
      .filter((node) => values[node])
      .sort((a, b) => Math.abs(values[b]) - Math.abs(values[a]))
      .slice(0, MOST_NAMED)
      .map((node) => ids[node]);
    return { values, scale, quantity: 'Impulse response', leading };
  }, [response, sample, ids, scale]);
  return { scale, paint };
}

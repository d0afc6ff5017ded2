import type { Data } from 'plotly.js';
import type { Sides, TradeOffPoint } from '../../../../api/design';
import type { Plotter } from '../../../kit/chart/plot';
import { titleOf } from '../../../kit/text/metrics';
import { formatNumber, formatPlain } from '../../../kit/text/numbers';
import type { Found } from './use-proposal';

function describe({ control, attackers }: Sides): string {
  const [ours, theirs] = [control, attackers].map(({ value, digits }) =>
    formatNumber(value, digits),
  );
  return `ours ${ours}, attackers’ ${theirs}`;
}

/**
 * Plots the control inputs' metric against the attackers', for the present network, the proposal,
 * and the designs for other attacker weights.
 */
export function tradeOffPlot(
  { proposal, request }: Found,
  front: readonly TradeOffPoint[],
): Plotter {
  const [control, attackers] = proposal.comparison.metrics.filter(({ counts }) => counts);
  const sidesAt = (moment: 'before' | 'after'): Sides[] => {
    const [ours, theirs] = [control[moment], attackers[moment]];
    return ours.ok && theirs.ok ? [{ control: ours, attackers: theirs }] : [];
  };
  return (palette, typeScale) => {
    const trace = (name: string, points: readonly Sides[], color: string, size: number): Data => ({
      name,
      x: points.map((point) => point.attackers.value),
      y: points.map((point) => point.control.value),
      text: points.map(describe),
      mode: points.length > 1 ? 'lines+markers' : 'markers',
      line: { color, width: 1.25 * typeScale, dash: 'dot' },
      marker: { color, size: size * typeScale },
      hovertemplate: '%{text}<extra></extra>',
    });
    const others = {
      ...trace('Other weights', front, palette.outline, 7),
      text: front.map((point) => `weight ${formatPlain(point.weight)}: ${describe(point)}`),
    } as Data;
    return {
      traces: [
        others,
        trace('Now', sidesAt('before'), palette.ink, 9),
        trace('Proposed', sidesAt('after'), palette.accent, 11),
      ],
      layout: {
        showlegend: true,
        legend: { y: 0.98, x: -0.05 },
        hovermode: 'closest',
        xaxis: {
          title: { text: `Attackers’ ${titleOf(request.attackers!.objective)}` },
          zeroline: false,
        },
        yaxis: { title: { text: `Our ${titleOf(request.objective)}` }, zeroline: false },
      },
    };
  };
}

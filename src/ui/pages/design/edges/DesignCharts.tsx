import { useMemo, type ReactElement } from 'react';
import { difference, digitsOf } from '../../../../api/trusted-digits';
import { setEdgeSettings, useDesign } from '../../../../state/design';
import { Chart } from '../../../kit/chart/Chart';
import { Segmented } from '../../../kit/controls/Segmented';
import { titleOf } from '../../../kit/text/metrics';
import { countOf, formatNumber } from '../../../kit/text/numbers';
import { countPlot } from '../count-plot';
import { tradeOffPlot } from './trade-off-plot';
import type { Found } from './use-proposal';

const CHARTS = [
  { value: 'trade-off', label: 'Trade-off' },
  { value: 'gain', label: 'Gain' },
] as const;

const MOST_UNUSED_SHOWN = 10;

interface ChartProps {
  found: Found;
  stale: boolean;
}

function GainChart({ found: { proposal, request }, stale }: ChartProps): ReactElement {
  const plot = useMemo(() => {
    const { error } = difference(proposal.after, proposal.before);
    // The gain stays level from the edges that the design takes to those that it was allowed.
    const { gains } = proposal;
    const unused = Math.min(MOST_UNUSED_SHOWN, request.edges - (gains.length - 1));
    const points = [...gains, ...Array<number>(unused).fill(gains.at(-1)!)].map((value, count) => ({
      count,
      value,
      text: `${countOf(count, 'edge')}: ${formatNumber(value, digitsOf({ value, error }))}`,
    }));
    const quantity = request.attackers ? 'score' : titleOf(request.objective);
    return countPlot(
      points,
      'Edges changed, at most',
      `${request.minimize ? 'Fall' : 'Gain'} in ${quantity}`,
    );
  }, [proposal, request]);
  return <Chart name="Gain against number of edges" plot={plot} stale={stale} />;
}

function TradeOffChart({ found, stale }: ChartProps): ReactElement {
  const plot = useMemo(() => tradeOffPlot(found, found.tradeOff ?? []), [found]);
  return (
    <Chart
      name="Trade-off between control and attackers"
      plot={plot}
      stale={stale}
      onPick={({ curveNumber, pointIndex }) => {
        const point = curveNumber === 0 ? found.tradeOff?.[pointIndex] : undefined;
        if (point) setEdgeSettings({ attackerWeight: point.weight });
      }}
    />
  );
}

export function DesignCharts(props: ChartProps): ReactElement {
  const chosen = useDesign(({ chart }) => chart);
  const sides = new Set(props.found.proposal.comparison.metrics.map(({ side }) => side));
  if (sides.size < 2) return <GainChart {...props} />;
  return (
    <>
      <div className="row">
        <Segmented
          label="Chart"
          value={chosen}
          options={CHARTS}
          onChange={(chart) => useDesign.setState({ chart })}
        />
        {chosen === 'trade-off' && (
          <span className="muted small">Click a point to use its weight.</span>
        )}
      </div>
      {chosen === 'gain' ? <GainChart {...props} /> : <TradeOffChart {...props} />}
    </>
  );
}

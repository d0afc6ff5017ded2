import { useMemo, type ReactElement } from 'react';
import type { Matrix } from '../../../api/model';
import { useLabels } from '../../../state/model';
import { useResult, type Result } from '../../../state/results';
import { Message } from '../../kit/controls/Message';
import { EdgeHeatmap } from './EdgeHeatmap';
import type { HeatmapData } from '../../kit/heatmap/heatmap-data';
import { NormalizeButton } from '../problems/NormalizeButton';
import { ProblemMessage } from '../problems/ProblemMessage';
import { formatBound } from '../../kit/text/numbers';
import { colorScaleOf, quantileOfSizes, type ColorScale } from '../../kit/theme/color-scale';
import { useColorScale } from '../hooks/use-color-scale';
import { Awaited } from './Answered';
import { useOutlinedEdges } from './self-loops';

/** On a linear scale, an entry this many times smaller than the largest has no visible colour. */
const LINEAR_RANGE = 30;

/** An edge that closes only weak cycles has a huge limit, which would leave the rest one colour. */
function useLimitScale(limits: Matrix): ColorScale {
  const chosen = useColorScale(limits);
  return useMemo(() => {
    const isSpread = chosen.max > LINEAR_RANGE * quantileOfSizes(limits.data, 0.5);
    return isSpread ? colorScaleOf(limits.data, true) : chosen;
  }, [limits, chosen]);
}

function Limits({
  result: { value: limits, model, current },
}: {
  result: Result<Matrix>;
}): ReactElement {
  const labels = useLabels(model);
  const scale = useLimitScale(limits);
  const outlines = useOutlinedEdges(model.system.A);
  const data = useMemo(
    (): HeatmapData => ({
      matrix: limits,
      labels,
      scale,
      quantity: 'Safe added weight',
      outlines,
      hatching: 'no limit',
      cellText: (limit) => (limit === Infinity ? '' : formatBound('down', limit, 2)),
    }),
    [limits, labels, scale, outlines],
  );
  return (
    <div className="matrix-view">
      <EdgeHeatmap
        name="Safe weights"
        model={model}
        data={data}
        stale={!current}
        describe={(limit) =>
          limit === Infinity
            ? 'any weight is safe'
            : `safe to add up to ±${formatBound('down', limit)}`
        }
      />
      <section className="matrix-aside prose" aria-label="About safe weights">
        <h3>Guaranteed safe</h3>
        <p>Add less than this to one edge, of either sign, and the network stays stable.</p>
        <p>
          {model.system.symmetric
            ? 'It is the nearer of the two exact limits of an undirected edge. Both limits of the selected edge are below.'
            : 'An edge that closes no cycle has no limit. The selected edge’s exact limits, which can be wider, are below.'}
        </p>
      </section>
    </div>
  );
}

export function SafeView(): ReactElement {
  const result = useResult('safeWeights');
  if (!result) return <Awaited />;
  const { value, model } = result;
  if (model.ids.length === 0) return <ProblemMessage problem={{ kind: 'empty', message: '' }} />;
  if (value) return <Limits result={{ ...result, value }} />;
  if (model.system.symmetric) {
    return (
      <Message actions={<NormalizeButton />}>
        This network is not stable, or so nearly unstable that rounding hides the limits. Select an
        edge to see the weights with which it is stable, or normalise it.
      </Message>
    );
  }
  if (model.system.time === 'continuous') {
    return (
      <Message>
        The paper’s guarantee is for discrete time, and does not apply. Select an edge to see its
        exact stability limits.
      </Message>
    );
  }
  return (
    <Message actions={<NormalizeButton />}>
      The paper’s guarantee needs the network to be stable with every weight made positive, and this
      one is not. Select an edge to see the weights with which the network is stable.
    </Message>
  );
}

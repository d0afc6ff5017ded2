import { useMemo, type ReactElement } from 'react';
import { closesNoCycle, type Exploration } from '../../../../api/paper';
import type { Matrix } from '../../../../api/model';
import { edgeName } from '../../../../state/model';
import { Message } from '../../../kit/controls/Message';
import { Heatmap } from '../../../kit/heatmap/Heatmap';
import type { HeatmapData } from '../../../kit/heatmap/heatmap-data';
import { formatNumber } from '../../../kit/text/numbers';
import { useColorScale } from '../../../panels/hooks/use-color-scale';
import { Plate } from '../Plate';
import { edgeMask } from './edge-mask';
import { Facts } from './Facts';
import { Pattern } from './Pattern';

interface TheoryProps {
  found: Exploration;
  labels: string[];
  stale: boolean;
}

/** Each of the paper's results on stem-buds, beside what is computed. */
export function Theory(props: TheoryProps): ReactElement {
  const { found, labels, stale } = props;
  const { gramian, centrality, diagonals, shape } = found;
  const hint = shape.inputs.includes(1) ? '' : ` A stem-bud needs an input at node ${labels[0]}.`;
  return (
    <>
      <Facts found={found} labels={labels} stale={stale} />
      <Plate title="The Gramian is diagonal" aside="Prop. IV.1">
        {gramian.ok ? (
          <Gramian {...props} W={gramian.gramian} digits={gramian.digits} />
        ) : (
          <Message>{gramian.problem.message}</Message>
        )}
      </Plate>
      <Plate title="The ECM is zero off a few diagonals" aside="Thm IV.2">
        {centrality.ok ? (
          <Pattern
            name="ECM pattern over the predicted diagonals"
            diagonals={diagonals}
            ecm={centrality.ecm}
            labels={labels}
            stale={stale}
          />
        ) : (
          <Message>
            {centrality.problem.message}
            {shape.junction !== 1 && hint}
          </Message>
        )}
      </Plate>
      <Plate title="Edges that can never destabilise it" aside="Cor. V.6">
        {found.stable ? (
          <SafeEdges {...props} />
        ) : (
          <Message>
            The network is already unstable, because the bud’s loop gain has a magnitude of 1 or
            more.
          </Message>
        )}
      </Plate>
    </>
  );
}

function Gramian({
  W,
  digits,
  labels,
  stale,
}: TheoryProps & { W: Matrix; digits: number }): ReactElement {
  const scale = useColorScale(W);
  const data = useMemo(
    (): HeatmapData => ({
      matrix: W,
      labels,
      scale,
      quantity: 'W',
      axes: { rows: 'node', columns: 'node' },
      cellText: (entry) => formatNumber(entry, digits, 2),
    }),
    [W, labels, scale, digits],
  );
  return (
    <Heatmap
      name="The stem-bud’s Gramian"
      data={data}
      stale={stale}
      describe={({ row, column }) =>
        `${labels[row]}, ${labels[column]}: ${formatNumber(W.data[row * W.cols + column], digits)}`
      }
    />
  );
}

function SafeEdges({ found: { shape }, labels, stale }: TheoryProps): ReactElement {
  const { size, junction } = shape;
  const data = useMemo((): HeatmapData => {
    const matrix = edgeMask(size, (source, target) => closesNoCycle(junction, source, target));
    return { matrix, labels, scale: null, quantity: 'Safe at any weight' };
  }, [size, junction, labels]);
  return (
    <>
      <Heatmap
        bare
        name="Edges that can never destabilise it"
        data={data}
        stale={stale}
        describe={({ row, column }) =>
          `${edgeName(labels, { source: column, target: row })}: ` +
          (closesNoCycle(junction, column, row) ? 'safe at any weight' : 'closes a cycle')
        }
      />
      <p className="plate-note">
        {junction === 1
          ? 'There are none, because every edge of a ring closes a cycle'
          : 'A dotted edge closes no cycle, so any weight is safe'}
      </p>
    </>
  );
}

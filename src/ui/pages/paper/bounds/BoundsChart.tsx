import type { Shape, ShapeLine } from 'plotly.js';
import { useCallback, useMemo, type ReactElement } from 'react';
import { definitionOf, type EdgeIndex, type Objective } from '../../../../api/model';
import type { Model } from '../../../../state/model';
import { useObjective } from '../../../../state/view';
import { createStudyWorker } from '../../../../worker/workers';
import type { Study } from '../../../../worker/study.worker';
import { Chart } from '../../../kit/chart/Chart';
import type { Plot, Plotter } from '../../../kit/chart/plot';
import { Message } from '../../../kit/controls/Message';
import { Symbols } from '../../../kit/controls/Symbols';
import { useJob, type Task } from '../../../panels/hooks/use-job';
import { titleOf } from '../../../kit/text/metrics';
import { formatBound } from '../../../kit/text/numbers';
import { Pending } from '../Pending';

type Traced = ReturnType<Study['boundCurves']> & { objective: Objective };

const DASHES = ['solid', 'dash', 'dot', 'dashdot'] as const;

const worker = createStudyWorker();

interface BoundsChartProps {
  model: Model;
  edge: EdgeIndex;
  weight: number | undefined;
  onPick(weight: number): void;
}

/** The chosen metric and its bounds against the added weight. */
export function BoundsChart({ model, edge, ...rest }: BoundsChartProps): ReactElement {
  const objective = useObjective();
  const task = useMemo(
    (): Task<Study, Traced> => async (api) => ({
      objective,
      ...(await api.boundCurves(model.system, objective, edge)),
    }),
    [model, objective, edge],
  );
  const job = useJob(worker, task);
  const traced = job.value;
  if (!traced || job.error) return <Pending job={job} />;
  if (traced.ok) return <Curves traced={traced} stale={!job.current} {...rest} />;
  return (
    <Message>
      <Symbols>{`There is no bound to draw. ${traced.problem.message}`}</Symbols>
    </Message>
  );
}

interface CurvesProps extends Pick<BoundsChartProps, 'weight' | 'onPick'> {
  traced: Traced & { ok: true };
  stale: boolean;
}

function Curves({ traced, weight, onPick, stale }: CurvesProps): ReactElement {
  const plot = useCallback<Plotter>(
    (palette) => {
      const { objective, weights, actual, curves, reach, maxWeight } = traced;
      // A log axis needs positive values, so this plots tr W⁻¹. Its bounds are then lower bounds.
      const isInverse = objective.metric === 'trace-inverse';
      const title = isInverse ? titleOf(objective).slice(1) : titleOf(objective);
      const line = (
        name: string,
        values: (number | null)[],
        style: object,
      ): Plot['traces'][number] => ({
        name,
        type: 'scatter',
        mode: 'lines',
        x: weights,
        y: values.map((value) => (isInverse && value !== null ? -value : value)),
        line: style,
        hovertemplate: '%{y:.4g}',
      });
      const colors = [palette.diverging[5], palette.diverging[1], palette.control, palette.muted];
      const bounds = curves
        .map(({ name, values }, k) => ({
          ...line(name, values, { color: colors[k], dash: DASHES[k], width: 1.75 }),
          text: values.map((value) =>
            value === null
              ? ''
              : isInverse
                ? formatBound('down', -value)
                : formatBound('up', value),
          ),
          hovertemplate: '%{text}',
        }))
        .filter((_, k) => curves[k].values.some((value) => value !== null));
      const rule = (x: number, style: Partial<ShapeLine>): Partial<Shape> => ({
        type: 'line',
        x0: x,
        x1: x,
        yref: 'paper',
        y0: 0,
        y1: 1,
        line: style,
      });
      const limits = maxWeight === undefined ? [] : [-maxWeight, maxWeight];
      return {
        traces: [line('True value', actual, { color: palette.ink, width: 2.5 }), ...bounds],
        layout: {
          showlegend: true,
          hovermode: 'x',
          xaxis: {
            title: { text: 'Added weight (click to choose)' },
            range: [-reach, reach],
            hoverformat: '.3g',
          },
          yaxis: {
            title: { text: title },
            type: definitionOf(objective.metric).isLogarithm ? 'linear' : 'log',
            minorloglabels: 'complete',
            tickformat: '.5~g',
          } as object,
          shapes: [
            ...limits.map((x) => rule(x, { color: palette.outline, width: 1, dash: 'dot' })),
            ...(weight === undefined ? [] : [rule(weight, { color: palette.accent, width: 1.5 })]),
          ],
          annotations: limits.map((x) => ({
            text: `${x < 0 ? '−' : ''}<i>w</i><sub>max</sub>`,
            x,
            xanchor: x < 0 ? 'right' : 'left',
            yref: 'paper',
            y: 1,
            yanchor: 'top',
            showarrow: false,
          })),
        },
      };
    },
    [traced, weight],
  );
  return (
    <Chart
      name="Bounds against added weight"
      plot={plot}
      stale={stale}
      onPick={({ x }) => onPick(Number(Number(x).toPrecision(3)))}
    />
  );
}

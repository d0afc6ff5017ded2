import { useMemo, type ReactElement } from 'react';
import { useLabels, type Model } from '../../../../state/model';
import { setSteering, useSteeringSettings } from '../../../../state/steering';
import type { Designer } from '../../../../worker/design.worker';
import { Chart } from '../../../kit/chart/Chart';
import { Message } from '../../../kit/controls/Message';
import { useJob, type Task } from '../../../panels/hooks/use-job';
import { MeasuredText } from '../MeasuredText';
import { Pending } from '../Pending';
import { pictureWorker, type Answer } from '../workers';
import { ellipsePlot } from './ellipse-plot';
import { NodeSelect } from './NodeSelect';
import type { SteeringState } from './use-steering';

interface Ellipses {
  model: Model;
  pair: number[];
  now: Answer<'ellipse'>;
  /** With the weight that is being tried. */
  tried?: Answer<'ellipse'>;
}

const AXES = [
  ['major', 'Long'],
  ['minor', 'Short'],
] as const;

/** The two nodes chosen. Until then, the first and the last output, or node. */
function usePair(model: Model): number[] {
  const chosen = useSteeringSettings(({ pair }) => pair);
  return useMemo(() => {
    const { outputs = [] } = model.system;
    const usual = outputs.length > 1 ? [outputs[0], outputs.at(-1)!] : [0, model.ids.length - 1];
    return usual.map((node, k) => model.index.get(chosen[k]) ?? node);
  }, [chosen, model]);
}

function EllipseChart({
  model,
  pair,
  now,
  tried,
  stale,
}: Ellipses & { stale: boolean }): ReactElement {
  const labels = useLabels(model);
  const plot = useMemo(() => {
    const names = pair.map((node) => labels[node]);
    return now.ok && ellipsePlot(names, now, tried?.ok ? tried : undefined);
  }, [now, tried, pair, labels]);
  if (!plot) return <Message>{!now.ok && now.problem.message}</Message>;
  return <Chart name="Reachable ellipse" plot={plot} stale={stale} />;
}

function AxisTable({ now, tried, stale }: Ellipses & { stale: boolean }): ReactElement {
  return (
    <table className="table" aria-label="Semi-axes of the ellipse" data-stale={stale}>
      <thead>
        <tr>
          <th>Semi-axis</th>
          <th className="number">Now</th>
          {tried && <th className="number design-emphasis">Tried</th>}
        </tr>
      </thead>
      <tbody>
        {AXES.map(([axis, name]) => (
          <tr key={axis}>
            <th>{name}</th>
            {(tried ? [now, tried] : [now]).map((ellipse, k) => (
              <td key={k} className={k ? 'number design-emphasis' : 'number'}>
                <MeasuredText outcome={ellipse.ok ? { ok: true, ...ellipse[axis] } : ellipse} />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** What two nodes can reach with one unit of energy, before and after the weight being tried. */
export function EllipseView({ present, question }: SteeringState): ReactElement {
  const { model, system } = present;
  const pair = usePair(model);
  const changed = question === present ? undefined : question.system;
  const job = useJob(
    pictureWorker,
    useMemo(
      (): Task<Designer, Ellipses> => async (api) => ({
        model,
        pair,
        now: await api.ellipse(system, pair),
        tried: changed && (await api.ellipse(changed, pair)),
      }),
      [model, system, changed, pair],
    ),
  );
  const choose = (k: number) => (node: number) =>
    setSteering({ pair: pair.with(k, node).map((each) => model.ids[each]) });
  const shown = job.value && !job.error && { ...job.value, stale: !job.current };
  return (
    <div className="steering-view">
      <section className="steering-picture" aria-label="Reachable ellipse">
        {shown ? <EllipseChart {...shown} /> : <Pending job={job} />}
      </section>
      <div className="steering-aside">
        <p className="muted">What these two nodes can reach from rest with one unit of energy.</p>
        <NodeSelect label="First node of the ellipse" node={pair[0]} onChange={choose(0)} />
        <NodeSelect label="Second node of the ellipse" node={pair[1]} onChange={choose(1)} />
        {shown && <AxisTable {...shown} />}
      </div>
    </div>
  );
}

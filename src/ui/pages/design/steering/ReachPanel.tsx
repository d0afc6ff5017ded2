import { useMemo, type ReactElement } from 'react';
import type { Measured, Outcome } from '../../../../api/model';
import { useDesign } from '../../../../state/design';
import { useLabels, useModel } from '../../../../state/model';
import { Chart } from '../../../kit/chart/Chart';
import { Message } from '../../../kit/controls/Message';
import type { JobState } from '../../../panels/hooks/use-job';
import type { Answer } from '../workers';
import { MeasuredText } from '../MeasuredText';
import { Pending } from '../Pending';
import { ellipsePlot } from './ellipse-plot';
import { NodeSelect } from './NodeSelect';
import { usePair, type Reach, type Run } from './use-steering';

function EllipseChart({ reach, stale }: { reach: Reach; stale: boolean }): ReactElement {
  const labels = useLabels(reach.model);
  const { ellipse, tried, pair } = reach;
  const plot = useMemo(() => {
    const names = pair.map((node) => labels[node]);
    return ellipse.ok && ellipsePlot(names, ellipse, tried?.ellipse.ok ? tried.ellipse : undefined);
  }, [ellipse, tried, pair, labels]);
  if (!plot) return <Message>{!ellipse.ok && ellipse.problem.message}</Message>;
  return <Chart name="Reachable ellipse" plot={plot} stale={stale} />;
}

function figuresOf(ellipse: Answer<'ellipse'>, run?: Run): (Outcome<Measured> | undefined)[] {
  const axis = (name: 'major' | 'minor'): Outcome<Measured> =>
    ellipse.ok ? { ok: true, ...ellipse[name] } : ellipse;
  const energy = run?.steering.ok ? { ok: true as const, ...run.steering.energy } : run?.steering;
  return [axis('major'), axis('minor'), energy as Outcome<Measured> | undefined];
}

const FIGURES = ['Long semi-axis', 'Short semi-axis', 'Energy to target'];

/**
 * The states that two nodes can reach with one unit of energy, before and after the weight being
 * tried.
 */
export function ReachPanel({
  job,
  plain,
}: {
  job: JobState<Reach>;
  plain: JobState<Run>;
}): ReactElement {
  const model = useModel();
  const pair = usePair(model);
  const choose = (k: number) => (node: number) =>
    useDesign.setState({ pair: pair.with(k, node).map((each) => model.ids[each]) });
  const reach = job.error ? undefined : job.value;
  const columns = reach && [
    figuresOf(reach.ellipse, plain.value),
    ...(reach.tried ? [figuresOf(reach.tried.ellipse, reach.tried.run)] : []),
  ];
  return (
    <section className="steering-reach" aria-label="Reachable ellipse">
      {reach ? <EllipseChart reach={reach} stale={!job.current} /> : <Pending job={job} />}
      <div className="steering-facts">
        <h3>Within reach of one unit of energy</h3>
        <div className="row">
          <span className="muted">Nodes</span>
          <NodeSelect label="First node of the ellipse" node={pair[0]} onChange={choose(0)} />
          <NodeSelect label="Second node of the ellipse" node={pair[1]} onChange={choose(1)} />
        </div>
        {columns && (
          <table
            className="table"
            aria-label="Effect of the edge"
            data-stale={!job.current || !plain.current}
          >
            <thead>
              <tr>
                <td />
                <th className="number">Now</th>
                {reach.tried && <th className="number design-emphasis">Tried</th>}
              </tr>
            </thead>
            <tbody>
              {FIGURES.map((name, row) => (
                <tr key={name}>
                  <th>{name}</th>
                  {columns.map((figures, k) => (
                    <td key={k} className={k ? 'number design-emphasis' : 'number'}>
                      {figures[row] && <MeasuredText outcome={figures[row]} />}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        )}
      </div>
    </section>
  );
}

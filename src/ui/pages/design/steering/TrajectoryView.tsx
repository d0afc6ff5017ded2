import { useMemo, type ReactElement } from 'react';
import { useLabels } from '../../../../state/model';
import { useSelection } from '../../../../state/selection';
import { formatNumber } from '../../../kit/text/numbers';
import { Pending } from '../Pending';
import { Playback } from './Playback';
import { StateTable } from './StateTable';
import { SteeringProblem } from './SteeringProblem';
import { firstVisibleRow } from './trajectory-plot';
import type { SteeringAnswer, SteeringState } from './use-steering';

/** So many characters fit beside the two fields of the narrowest table of states. */
const SHORT_NAME = 5;

function Result({ answer, stale }: { answer: SteeringAnswer; stale: boolean }): ReactElement {
  const { model, steering, inputs } = answer;
  const nodes = useLabels(model);
  const selected = useSelection((selection) => selection.nodes);
  const outcome = steering.ok ? steering.trajectory : steering;
  const shown = useMemo(() => {
    if (!outcome.ok) return undefined;
    const { time, outputs } = model.system;
    const marked = selected.flatMap((id) => model.index.get(id) ?? []);
    const [first, discrete] = [firstVisibleRow(outcome), time === 'discrete'];
    return { trajectory: outcome, first, discrete, nodes, inputs, outputs, marked };
  }, [outcome, model, nodes, inputs, selected]);
  if (!outcome.ok) return <SteeringProblem model={model} stale={stale} {...outcome} />;
  return <Playback shown={shown!} stale={stale} />;
}

/** The trajectory, or why there is none, beside its two ends. */
export function TrajectoryView({
  question,
  presentJob,
  answer,
  stale,
}: SteeringState): ReactElement {
  const hasLongNames = useLabels(question.model).some(({ length }) => length > SHORT_NAME);
  const trajectory = answer?.steering.ok ? answer.steering.trajectory : undefined;
  return (
    <div className="steering-view">
      <section className="steering-picture" aria-label="Trajectory">
        {answer ? <Result answer={answer} stale={stale} /> : <Pending job={presentJob} />}
      </section>
      <div className="steering-aside" data-long-names={hasLongNames}>
        <StateTable direction={presentJob.current ? answer?.transition?.target : undefined} />
        {question.system.horizon === 'infinite' && (
          <p className="design-footnote">
            With no limit on time any start dies away by itself, so only the target costs energy.
          </p>
        )}
        {trajectory?.ok && (
          <p className="design-footnote" data-stale={stale}>
            Simulated, it misses the target by{' '}
            <output aria-label="Error at the target">{formatNumber(trajectory.error, 1)}</output>.
          </p>
        )}
      </div>
    </div>
  );
}

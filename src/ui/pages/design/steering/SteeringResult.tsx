import { useMemo, type ReactElement } from 'react';
import type { Problem } from '../../../../api/model';
import type { Nearest } from '../../../../api/design';
import { useDesign } from '../../../../state/design';
import { useLabels, type Model } from '../../../../state/model';
import { Button } from '../../../kit/controls/Button';
import { Message } from '../../../kit/controls/Message';
import { Remedies } from '../../../panels/problems/Remedies';
import { formatNumber, listOf } from '../../../kit/text/numbers';
import { useGraphOverlay } from '../overlay';
import { Playback } from './Playback';
import { firstStir } from './trajectory-plot';
import { stateOf, usePair, type Run } from './use-steering';

function NetworkRemedies({ kind }: Problem): ReactElement {
  return (
    <Remedies
      kind={kind}
      only={['control', 'spread', 'lengthen', 'shorten', 'finite', 'normalize']}
    />
  );
}

function OutOfReach(props: { model: Model; problem: Problem; nearest: Nearest }): ReactElement {
  const { model, problem, nearest } = props;
  const labels = useLabels(model);
  useGraphOverlay(
    useMemo(
      () => ({
        marks: new Map(nearest.nodes.map((node) => [model.ids[node], 'involved' as const])),
      }),
      [model, nearest],
    ),
  );
  const retarget = (): void => useDesign.setState({ target: stateOf(model, nearest.state) });
  return (
    <Message
      actions={
        <>
          <Button onClick={retarget}>Go to the nearest state</Button>
          <NetworkRemedies {...problem} />
        </>
      }
    >
      {problem.message} The nearest state they can reach is {formatNumber(nearest.distance, 3)}{' '}
      away, and differs at {nearest.nodes.length === 1 ? 'node' : 'nodes'}{' '}
      {listOf(nearest.nodes.map((node) => labels[node]))}.
    </Message>
  );
}

/** The trajectory, or why there is none. */
export function SteeringResult({ run, stale }: { run: Run; stale: boolean }): ReactElement {
  const { model, steering, inputs } = run;
  const nodes = useLabels(model);
  const pair = usePair(model);
  const outcome = steering.ok ? steering.trajectory : steering;
  const course = useMemo(() => {
    const discrete = model.system.time === 'discrete';
    return outcome.ok
      ? { trajectory: outcome, first: firstStir(outcome), discrete, nodes, inputs, pair }
      : undefined;
  }, [outcome, model, nodes, inputs, pair]);
  if (outcome.ok) return <Playback course={course!} stale={stale} />;
  const { problem } = outcome;
  return (
    <div className="steering-problem" data-stale={stale}>
      {!steering.ok && steering.nearest ? (
        <OutOfReach model={model} problem={problem} nearest={steering.nearest} />
      ) : (
        <Message actions={<NetworkRemedies {...problem} />}>{problem.message}</Message>
      )}
    </div>
  );
}

import { useMemo, type ReactElement } from 'react';
import type { Problem } from '../../../../api/model';
import type { Nearest } from '../../../../api/steering';
import { useLabels, type Model } from '../../../../state/model';
import { setSteering, stateOf } from '../../../../state/steering';
import { Button } from '../../../kit/controls/Button';
import { Message } from '../../../kit/controls/Message';
import { formatNumber, listOf } from '../../../kit/text/numbers';
import { Remedies } from '../../../panels/problems/Remedies';
import { useGraphOverlay } from '../overlay';

interface ProblemProps {
  model: Model;
  problem: Problem;
  nearest?: Nearest;
  stale: boolean;
}

/** Why there is no answer, with the ways out. For a target out of reach, the nearest state is one. */
export function SteeringProblem({ model, problem, nearest, stale }: ProblemProps): ReactElement {
  const labels = useLabels(model);
  useGraphOverlay(
    useMemo(
      () => ({
        marks: new Map(nearest?.nodes.map((node) => [model.ids[node], 'involved' as const])),
      }),
      [model, nearest],
    ),
  );
  const actions = (
    <>
      {nearest && (
        <Button onClick={() => setSteering({ target: stateOf(model.ids, nearest.state) })}>
          Go to the nearest state
        </Button>
      )}
      <Remedies
        kind={problem.kind}
        only={['outputs', 'control', 'spread', 'lengthen', 'shorten', 'finite', 'normalize']}
      />
    </>
  );
  return (
    <div className="steering-problem" data-stale={stale}>
      <Message actions={actions}>
        {problem.message}
        {nearest &&
          ` The nearest reachable state is ${formatNumber(nearest.distance, 3)} away, and differs at ${nearest.nodes.length === 1 ? 'node' : 'nodes'} ${listOf(nearest.nodes.map((node) => labels[node]))}.`}
      </Message>
    </div>
  );
}

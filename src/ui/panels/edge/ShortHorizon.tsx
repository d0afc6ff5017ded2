import { useMemo, type ReactElement, type ReactNode } from 'react';
import { GENEROUS_HORIZON } from '../../../network/document';
import { setHorizon } from '../../../network/edits';
import { editDocument } from '../../../state/document';
import { useLocked } from '../../../state/mode';
import type { Engine } from '../../../worker/engine.worker';
import { createEngineWorker } from '../../../worker/workers';
import { Button } from '../../kit/controls/Button';
import { countOf } from '../../kit/text/numbers';
import { useJob, type Task } from '../hooks/use-job';
import type { EdgeStudy } from './edge-study';

const worker = createEngineWorker();

/**
 * For an edge whose score is zero. If a longer horizon gives it a score, this says so and offers
 * that horizon. Otherwise it shows its children.
 */
export function ShortHorizon({
  study: { model, objective, edge },
  children,
}: {
  study: EdgeStudy;
  children: ReactNode;
}): ReactElement {
  const { horizon, time } = model.system;
  const { source, target } = edge;
  const size = model.ids.length;
  // A signal needs fewer than n steps to reach the edge, and fewer than n more to reach any node.
  const longer = Math.max(GENEROUS_HORIZON, 2 * size);
  const isShort = time === 'discrete' && horizon !== 'infinite' && horizon < longer;
  const task = useMemo(
    (): Task<Engine, boolean> => async (api) => {
      await api.load(model.serial, { ...model.system, horizon: longer });
      const outcome = await api.centrality(objective);
      return outcome.ok && outcome.digits >= 1 && outcome.ecm.data[target * size + source] !== 0;
    },
    [model, objective, source, target, size, longer],
  );
  const { value: scoresLater, current } = useJob(worker, isShort ? task : null);
  const locked = useLocked();
  if (!isShort || !current || !scoresLater) return <>{children}</>;
  return (
    <>
      Its score is 0 only because a horizon of {countOf(horizon, 'step')} is too short for it to
      act.{' '}
      {!locked && (
        <Button onClick={() => editDocument((document) => setHorizon(document, longer))}>
          Use {longer} steps
        </Button>
      )}
    </>
  );
}

import { useMemo } from 'react';
import { withAddedWeight } from '../../../../api/model';
import type { DirectedSteering } from '../../../../api/steering';
import { edgeIndexIn } from '../../../../state/model';
import { useSelectedEdge, useSelection } from '../../../../state/selection';
import type { Designer } from '../../../../worker/design.worker';
import { useJob, type JobState, type Task } from '../../../panels/hooks/use-job';
import { mainWorker, sideWorker } from '../workers';
import { useSteeringQuestion, type SteeringQuestion } from './use-question';

/** An answer, with the question that it is to. */
export type SteeringAnswer = SteeringQuestion & DirectedSteering;

export interface SteeringState {
  /** About the network as it is. */
  present: SteeringQuestion;
  /** About the network with the weight that is being tried on an edge, if there is one. */
  question: SteeringQuestion;
  /** The answer to `question`, or an earlier one if `stale`. */
  answer?: SteeringAnswer;
  stale: boolean;
  /** The answer to `present`. */
  presentJob: JobState<SteeringAnswer>;
  /** Whether `answer` is with a tried weight. */
  isTried: boolean;
}

function useAnswer(
  worker: typeof mainWorker,
  question: SteeringQuestion | undefined,
): JobState<SteeringAnswer> {
  const task = useMemo((): Task<Designer, SteeringAnswer> | null => {
    if (!question) return null;
    const { system, ends, cost } = question;
    return async (api) => ({ ...question, ...(await api.steer(system, ends, cost)) });
  }, [question]);
  return useJob(worker, task);
}

export function useSteering(): SteeringState {
  const present = useSteeringQuestion();
  const presentJob = useAnswer(mainWorker, present);
  const [selected, added] = [useSelectedEdge(), useSelection((selection) => selection.added)];
  // A direction follows the weight. Under a state penalty it stays, as it does for the cost's ECM.
  const isFixed = typeof present.ends === 'string' && present.cost.stateWeight;
  const ends = isFixed ? presentJob.current && presentJob.value?.transition : present.ends;
  const trial = useMemo(() => {
    const edge = edgeIndexIn(present.model, selected);
    if (!edge || added === 0 || !ends) return undefined;
    return { ...present, ends, system: withAddedWeight(present.system, edge, added) };
  }, [present, ends, selected, added]);
  const tried = useAnswer(sideWorker, trial);

  const triedAnswer = trial && !tried.error ? tried.value : undefined;
  return {
    present,
    question: trial ?? present,
    answer: presentJob.error ? undefined : (triedAnswer ?? presentJob.value),
    stale: !presentJob.current || (trial !== undefined && !tried.current),
    presentJob,
    isTried: triedAnswer !== undefined,
  };
}

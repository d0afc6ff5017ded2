import { useMemo } from 'react';
import type { Aim } from '../../../../api/design';
import { useModel, type Model } from '../../../../state/model';
import type { Designer } from '../../../../worker/design.worker';
import type { EdgePaint } from '../../../panels/graph/overlay';
import { useJob, type JobState, type Task } from '../../../panels/hooks/use-job';
import { useColorScale } from '../../../panels/hooks/use-color-scale';
import { sideWorker, type Answer } from '../workers';

export const DIFFERENCE = 'Centrality, ours − attackers’';

export interface ScoreCentrality {
  model: Model;
  aim: Aim;
  centrality: Answer<'centrality'>;
}

/** The ECM of the score. With attackers it paints the graph too, in place of that of all inputs. */
export function useScoreCentrality(aim: Aim): {
  job: JobState<ScoreCentrality>;
  edgePaint?: EdgePaint;
} {
  const model = useModel();
  const task = useMemo(
    (): Task<Designer, ScoreCentrality> => async (api) => ({
      model,
      aim,
      centrality: await api.centrality(model.system, aim),
    }),
    [model, aim],
  );
  const job = useJob(sideWorker, task);
  const centrality = job.current ? job.value?.centrality : undefined;
  const ecm = aim.attackers && centrality?.ok ? centrality.ecm : undefined;
  const scale = useColorScale(ecm);
  const edgePaint = useMemo((): EdgePaint | undefined => {
    if (!ecm || !scale) return undefined;
    return { scores: ecm, model, scale, quantity: DIFFERENCE };
  }, [ecm, scale, model]);
  return { job, edgePaint };
}

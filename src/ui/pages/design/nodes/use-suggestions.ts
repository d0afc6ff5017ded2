import { useMemo } from 'react';
import { withInputs } from '../../../../api/design';
import type { Objective } from '../../../../api/model';
import { useDesign } from '../../../../state/design';
import { useDocument } from '../../../../state/document';
import { useModel, type Model } from '../../../../state/model';
import { useObjective } from '../../../../state/view';
import type { Designer } from '../../../../worker/design.worker';
import { useJob, type JobState, type Task } from '../../../panels/hooks/use-job';
import { mainWorker, type Answer } from '../workers';

export interface Suggested {
  model: Model;
  objective: Objective;
  outcome: Answer<'suggestInputs'>;
}

export interface Suggestions {
  job: JobState<Suggested>;
  /** The nodes suggested for the network as it is now. */
  ids: readonly string[];
}

/** Malicious inputs do not help to control the network, so the suggestions ignore them. */
export function useSuggestions(): Suggestions {
  const [model, objective] = [useModel(), useObjective()];
  const inputs = useDocument(({ document }) => document.inputs);
  const count = useDesign(({ inputCount }) => inputCount);
  const fromScratch = useDesign((settings) => settings.fromScratch);
  const task = useMemo((): Task<Designer, Suggested> => {
    const system = withInputs(model.system, (k) => !fromScratch && inputs[k].role !== 'malicious');
    return async (api) => ({
      model,
      objective,
      outcome: await api.suggestInputs(system, objective, count),
    });
  }, [model, objective, inputs, count, fromScratch]);
  const job = useJob(mainWorker, task);
  const outcome = job.current ? job.value?.outcome : undefined;
  const ids = useMemo(
    () => (outcome?.ok ? outcome.suggestions.map(({ node }) => model.ids[node]) : []),
    [model, outcome],
  );
  return { job, ids };
}

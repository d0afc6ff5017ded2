import { useMemo, useState } from 'react';
import type { Objective } from '../../../../api/model';
import type { ValueMap } from '../../../../api/paper';
import { useModel, type Model } from '../../../../state/model';
import { useStudyView } from '../../../../state/study-view';
import { useObjective } from '../../../../state/view';
import { createStudyWorker } from '../../../../worker/workers';
import type { Study } from '../../../../worker/study.worker';
import { useJob, type JobState, type Task } from '../../../panels/hooks/use-job';

/** The best edges come first, and the map of all edges after them. */
export interface Search extends ReturnType<Study['search']> {
  model: Model;
  objective: Objective;
  map?: ValueMap;
  isMapped?: boolean;
}

/** A larger network's search can take minutes or hours, so it waits to be asked for. */
const LARGEST_UNASKED = 150;

/** The larger a map is, the less often it is redrawn while it fills in. */
const REDRAW_MS_PER_NODE = 20;

const worker = createStudyWorker();

export function useSearch(): JobState<Search> & {
  paused: boolean;
  setPaused(paused: boolean): void;
} {
  const [model, objective] = [useModel(), useObjective()];
  const weight = useStudyView((view) => view.searchWeight);
  const task = useMemo(
    (): Task<Study, Search> => async (api, job) => {
      const search = { model, objective, ...(await api.search(model.system, objective, weight)) };
      if (!search.found.ok || job.isCancelled()) return search;
      job.publish(search);
      // The first slice of time is short, so that the values that come from closed formulas show at
      // once.
      for (let slice = 200; ; slice = REDRAW_MS_PER_NODE * model.ids.length) {
        const mapped = { ...search, ...(await api.advanceMap(slice)) };
        if (mapped.isMapped || job.isCancelled()) return mapped;
        job.publish(mapped);
      }
    },
    [model, objective, weight],
  );
  const [choice, setChoice] = useState<{ task: unknown; paused: boolean }>();
  const paused = choice?.task === task ? choice.paused : model.ids.length > LARGEST_UNASKED;
  const job = useJob(worker, paused ? null : task);
  // The best edges are still correct if the user stops before the map is complete.
  const { value } = job;
  const [finished, setFinished] = useState<{ task: unknown; value: Search | undefined }>();
  return {
    ...job,
    current: job.current || (finished?.task === task && finished.value === value),
    paused,
    setPaused(next) {
      if (job.current) setFinished({ task, value });
      setChoice({ task, paused: next });
    },
  };
}

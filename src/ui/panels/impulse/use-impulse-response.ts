import { useMemo } from 'react';
import type { ImpulseResponse } from '../../../api/analysis';
import type { Drive } from '../../../network/document';
import { useDocument } from '../../../state/document';
import { previewModelOf, type Model } from '../../../state/model';
import { useSelection } from '../../../state/selection';
import type { Engine } from '../../../worker/engine.worker';
import { createEngineWorker } from '../../../worker/workers';
import { useJob, type JobState, type Task } from '../hooks/use-job';
import { initialState } from './impulse-sources';

export interface ModelResponse extends ImpulseResponse {
  model: Model;
}

const worker = createEngineWorker();

/** The response of the network, with any weight being tried, to an impulse on these nodes. */
export function useImpulseResponse(drives?: readonly Drive[]): JobState<ModelResponse> {
  const document = useDocument((state) => state.document);
  const model = useSelection((selection) => previewModelOf(document, selection));
  const task = useMemo((): Task<Engine, ModelResponse> | null => {
    if (!drives) return null;
    const b = initialState(model.index, drives);
    return async (engine) => ({ model, ...(await engine.impulseResponse(model.system, b)) });
  }, [model, drives]);
  return useJob(worker, task);
}

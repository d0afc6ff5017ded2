import { wrap } from 'comlink';
import type { NetworkResult, StudySettings } from '../api/paper';
import { spawnStudyWorker } from './workers';
import type { Study } from './study.worker';

export const CORES = navigator.hardwareConcurrency || 2;

/**
 * Studies the networks with these indices, on a worker for each core. It resolves when all are
 * done or `signal` aborts, and rejects if a worker fails. Either way no worker is left.
 */
export async function studyOnPool(
  settings: StudySettings,
  indices: readonly number[],
  signal: AbortSignal,
  onResult: (result: NetworkResult) => void,
): Promise<void> {
  const workers = Array.from({ length: Math.min(CORES, indices.length) }, spawnStudyWorker);
  // The workers share one iterator, so each takes the next network when it is free.
  const queue = indices.values();
  async function drain(worker: Worker): Promise<void> {
    const api = wrap<Study>(worker);
    for (const index of queue) onResult(await api.studyNetwork(settings, index));
  }
  const interrupted = new Promise<void>((resolve, reject) => {
    signal.addEventListener('abort', () => resolve());
    for (const worker of workers) {
      worker.addEventListener('error', (event) => {
        event.preventDefault();
        reject(new Error('A background computation stopped.'));
      });
    }
  });
  try {
    await Promise.race([Promise.all(workers.map(drain)), interrupted]);
  } finally {
    for (const worker of workers) worker.terminate();
  }
}

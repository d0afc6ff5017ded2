import { supervise, type SupervisedWorker } from './supervisor';
import type { Study } from './study.worker';

export function spawnStudyWorker(): Worker {
  return new Worker(new URL('./study.worker.ts', import.meta.url), { type: 'module' });
}

/** Each worker has a worker of its own, started by its first job. */
export function createStudyWorker(): SupervisedWorker<Study> {
  return supervise(spawnStudyWorker);
}

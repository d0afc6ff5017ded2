import { createLane, type Lane } from './lane';
import type { Study } from './study.worker';

export function spawnStudyWorker(): Worker {
  return new Worker(new URL('./study.worker.ts', import.meta.url), { type: 'module' });
}

/** Each lane has a worker of its own, started by its first job. */
export function createStudyLane(): Lane<Study> {
  return createLane(spawnStudyWorker);
}

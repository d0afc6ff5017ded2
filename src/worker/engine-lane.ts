import type { Engine } from './engine.worker';
import { supervise, type SupervisedWorker } from './supervisor';

/** Each worker has a worker of its own, started by its first job. */
export function createEngineWorker(): SupervisedWorker<Engine> {
  return supervise(
    () => new Worker(new URL('./engine.worker.ts', import.meta.url), { type: 'module' }),
  );
}

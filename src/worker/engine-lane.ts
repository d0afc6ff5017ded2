import type { Engine } from './engine.worker';
import { createLane, type Lane } from './lane';

/** Each lane has a worker of its own, started by its first job. */
export function createEngineLane(): Lane<Engine> {
  return createLane(
    () => new Worker(new URL('./engine.worker.ts', import.meta.url), { type: 'module' }),
  );
}

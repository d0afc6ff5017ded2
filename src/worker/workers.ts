// The app's kinds of worker. None starts before its first job.
import type { Designer } from './design.worker';
import type { Engine } from './engine.worker';
import type { Formats } from './formats.worker';
import type { Study } from './study.worker';
import { supervise, type SupervisedWorker } from './supervisor';

export function createEngineWorker(): SupervisedWorker<Engine> {
  return supervise(
    () => new Worker(new URL('./engine.worker.ts', import.meta.url), { type: 'module' }),
  );
}

export function createDesignWorker(): SupervisedWorker<Designer> {
  return supervise(
    () => new Worker(new URL('./design.worker.ts', import.meta.url), { type: 'module' }),
  );
}

export function spawnStudyWorker(): Worker {
  return new Worker(new URL('./study.worker.ts', import.meta.url), { type: 'module' });
}

export function createStudyWorker(): SupervisedWorker<Study> {
  return supervise(spawnStudyWorker);
}

/** Import and export are dialogs, so only one of them has work for it at a time. */
export const formatsWorker = supervise<Formats>(
  () => new Worker(new URL('./formats.worker.ts', import.meta.url), { type: 'module' }),
);

import type { Formats } from './formats.worker';
import { supervise } from './supervisor';

/** Import and export are dialogs, so only one of them has work for it at a time. */
export const formatsWorker = supervise<Formats>(
  () => new Worker(new URL('./formats.worker.ts', import.meta.url), { type: 'module' }),
);

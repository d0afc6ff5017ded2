import { supervise } from '../../../worker/supervisor';
import type { Tutor } from './tutor.worker';

/** The player and the editor share it, since only one of them is on screen at a time. */
export const tutorWorker = supervise<Tutor>(
  () => new Worker(new URL('./tutor.worker.ts', import.meta.url), { type: 'module' }),
);

import type { Formats } from './formats.worker';
import { createLane } from './lane';

/** Import and export are dialogs, so only one of them has work for it at a time. */
export const formatsLane = createLane<Formats>(
  () => new Worker(new URL('./formats.worker.ts', import.meta.url), { type: 'module' }),
);

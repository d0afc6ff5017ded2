import type { Designer } from '../../../worker/design.worker';
import { createDesignWorker } from '../../../worker/workers';

export type Answer<Call extends keyof Designer> = ReturnType<Designer[Call]>;

/** Only one tab is open at a time, so all three share a worker for their main job and one beside it. */
export const mainWorker = createDesignWorker();
export const sideWorker = createDesignWorker();
/** Steering has a third job, for the picture that is shown. */
export const pictureWorker = createDesignWorker();

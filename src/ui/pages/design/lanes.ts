import type { Designer } from '../../../worker/design.worker';
import { createLane, type Lane } from '../../../worker/lane';

export type Answer<Call extends keyof Designer> = ReturnType<Designer[Call]>;

function createDesignLane(): Lane<Designer> {
  return createLane(
    () =>
      new Worker(new URL('../../../worker/design.worker.ts', import.meta.url), { type: 'module' }),
  );
}

/** Only one tab is open at a time, so all three share a lane for their main job and one beside it. */
export const mainLane = createDesignLane();
export const sideLane = createDesignLane();

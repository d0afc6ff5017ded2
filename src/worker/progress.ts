import type { OnProgress } from '../api/model';

export interface Progress {
  stage: string;
  fraction?: number;
}

/** A dozen reports a second move a progress bar smoothly, and do not flood the page. */
const INTERVAL_MS = 80;
let lastReport = 0;

/** Called inside a worker; its supervisor passes it to the running job. Comlink ignores the message. */
export const reportProgress: OnProgress = (stage, fraction) => {
  const now = performance.now();
  if (now - lastReport < INTERVAL_MS) return;
  lastReport = now;
  postMessage({ progress: { stage, fraction } satisfies Progress });
};

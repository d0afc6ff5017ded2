import type { OnProgress } from '../outcome';

/** "about 3 min left", from the pace so far. Undefined until a network is done. */
export function timeLeft(done: number, total: number, elapsedSeconds: number): string | undefined {
  if (done === 0) return undefined;
  const seconds = (elapsedSeconds * (total - done)) / done;
  if (seconds < 90) return `about ${Math.max(1, Math.round(seconds))} s left`;
  if (seconds < 5400) return `about ${Math.round(seconds / 60)} min left`;
  return `about ${(seconds / 3600).toFixed(seconds < 36_000 ? 1 : 0)} h left`;
}

/** A stage's pace means little at first. This wait is a choice. */
const SETTLING_SECONDS = 2;

/** Adds the time that is left to the name of a long stage. Make one for each job. */
export function withTimeLeft(report: OnProgress): OnProgress {
  let current = { stage: '', since: 0 };
  return (stage, fraction) => {
    if (stage !== current.stage) current = { stage, since: performance.now() };
    const elapsed = (performance.now() - current.since) / 1000;
    const left = elapsed > SETTLING_SECONDS ? timeLeft(fraction ?? 0, 1, elapsed) : undefined;
    report(left ? `${stage}, ${left}` : stage, fraction);
  };
}

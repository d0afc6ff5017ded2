/** "about 3 min left", from the pace so far. Undefined until a network is done. */
export function timeLeft(done: number, total: number, elapsedSeconds: number): string | undefined {
  if (done === 0) return undefined;
  const seconds = (elapsedSeconds * (total - done)) / done;
  if (seconds < 90) return `about ${Math.max(1, Math.round(seconds))} s left`;
  if (seconds < 5400) return `about ${Math.round(seconds / 60)} min left`;
  return `about ${(seconds / 3600).toFixed(1)} h left`;
}

/**
 * The last point of [0, 1] before `excess` turns positive, to a relative tolerance, given its
 * values at the ends. The result is always a point that was seen to be inside. This is regula falsi
 * in its Illinois form, with bisection wherever a spectral radius is too flat or too kinked for it.
 */
export function regulaFalsi(
  excess: (share: number) => number,
  [atStart, atEnd]: readonly [number, number],
  tolerance: number,
): number {
  let [inside, outside, below, above] = [0, 1, atStart, atEnd];
  let [lastMoved, slowSteps] = [0, 0];
  while (outside - inside > tolerance * outside && outside > 1e-200) {
    const width = outside - inside;
    const secant = inside + (width * below) / (below - above);
    const guess = slowSteps > 2 || !Number.isFinite(above) ? inside + width / 2 : secant;
    const clearance = (tolerance * outside) / 2;
    const share = Math.min(outside - clearance, Math.max(inside + clearance, guess));
    const value = excess(share);
    if (value <= 0) {
      if (lastMoved < 0) above /= 2;
      [inside, below, lastMoved] = [share, value, -1];
    } else {
      if (lastMoved > 0) below /= 2;
      [outside, above, lastMoved] = [share, value, 1];
    }
    slowSteps = outside - inside > 0.51 * width ? slowSteps + 1 : 0;
  }
  return inside;
}

import type { Design } from './design';
import type { Evaluator } from './evaluator';
import { secondOrderGains } from './second-order';

/** The shares of the budget that the edge out may take. The edge back takes the rest. */
const SHARES = [0.1, 0.2, 0.35, 0.5, 0.65, 0.8, 0.9];
/** A choice: the model lets a cycle at the limit amplify tenfold, since it ignores all other edges. */
const MOST_FEEDBACK = 0.9;

/**
 * Changes to both edges between two nodes, in a list for each pair of signs, the likeliest first.
 * Such a cycle is the cheapest way to put a new mode at the limit, and no gradient shows it.
 *
 * The model is of the two nodes alone. With weights p and q, the energy p² W[i][i] Q[j][j] and its
 * mirror image pass once, and the cycle multiplies them by 1 / (1 − (pq)²).
 */
export function cycleStarts(evaluator: Evaluator, count: number): Design[][] {
  const { feasible, goal, limit } = evaluator;
  const { A } = feasible;
  const n = A.rows;
  const worth = secondOrderGains(goal, A).data;
  const isDiscrete = goal[0].system.time === 'discrete';
  const total = Math.min(feasible.budget, 2 * feasible.largestChange);
  const lists: (Design & { gain: number })[][] = [[], [], [], []];
  const toBeat = lists.map(() => 0);
  const trim = (kind: number): void => {
    lists[kind] = lists[kind].sort((a, b) => b.gain - a.gain).slice(0, count);
  };
  for (const out of feasible.entries) {
    const [source, target] = [out % n, Math.floor(out / n)];
    const back = source * n + target;
    if (back >= out || feasible.directionsOf(out).length > 1) continue;
    const [[outLow, outHigh], [backLow, backHigh]] = [feasible.range(out), feasible.range(back)];
    // In continuous time a mode reaches the limit when pq overcomes both nodes' decay.
    const critical = isDiscrete
      ? limit.value ** 2
      : (limit.value - A.data[source * (n + 1)]) * (limit.value - A.data[target * (n + 1)]);
    for (let kind = 0; kind < 4; kind++) {
      let [bestGain, bestOut, bestBack] = [toBeat[kind], 0, 0];
      for (const share of SHARES) {
        const a = Math.max(outLow, Math.min(outHigh, (kind & 1 ? -total : total) * share));
        const b = Math.max(backLow, Math.min(backHigh, (kind & 2 ? -total : total) * (1 - share)));
        const [p, q] = [A.data[out] + a, A.data[back] + b];
        const loop = Math.min(1, isDiscrete ? ((p * q) / critical) ** 2 : (p * q) / critical);
        const once = worth[out] * p * p + worth[back] * q * q;
        const returned = (worth[source * (n + 1)] + worth[target * (n + 1)]) * Math.max(0, loop);
        const present = worth[out] * A.data[out] ** 2 + worth[back] * A.data[back] ** 2;
        const gain = (once + returned) / (1 - MOST_FEEDBACK * loop) - present;
        if (gain > bestGain && a !== 0 && b !== 0) [bestGain, bestOut, bestBack] = [gain, a, b];
      }
      if (bestOut === 0) continue;
      lists[kind].push({ entries: [out, back], deltas: [bestOut, bestBack], gain: bestGain });
      if (lists[kind].length < 2 * count) continue;
      trim(kind);
      toBeat[kind] = lists[kind][count - 1].gain;
    }
  }
  lists.forEach((_, kind) => trim(kind));
  const merged = (a: number, b: number): Design[] =>
    [...lists[a], ...lists[b]].sort((x, y) => y.gain - x.gain).slice(0, count);
  return [merged(0, 3), merged(1, 2)];
}

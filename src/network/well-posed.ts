import type { Arc } from './sketch';

// Weights and inputs under which a generated network is stable and controllable.

/** A choice: far enough below 1 to leave room for edits, and near enough for long paths to count. */
const RADIUS = 0.9;
const LONGEST_CHAIN = 4;

/**
 * Scales weights down until ρ(|A|) ≤ 0.9, and cuts them to two digits. For any positive x,
 * ρ(|A|) ≤ max (|A|x)ᵢ / xᵢ, and a few power steps make that bound close.
 */
export function stabilised(size: number, arcs: readonly Arc[]): Arc[] {
  let x = new Float64Array(size + 1).fill(1);
  let bound = Infinity;
  for (let step = 0; step < 40; step++) {
    const next = new Float64Array(size + 1);
    for (const arc of arcs) next[arc[1]] += Math.abs(arc[2]) * x[arc[0]];
    bound = next.reduce((largest, value, k) => Math.max(largest, value / x[k]), 0);
    x = x.map((value, k) => value + next[k]);
  }
  const scale = Math.min(1, RADIUS / bound);
  return arcs.map(([source, target, weight]) => {
    const unit = 10 ** (1 - Math.floor(Math.log10(Math.abs(weight * scale))));
    return [source, target, Math.trunc(weight * scale * unit) / unit];
  });
}

/**
 * The first nodes of short, disjoint chains that cover the network. Inputs there control it for
 * almost all weights, and no node is far enough from one to make the Gramian ill conditioned.
 */
export function chainHeads(size: number, arcs: readonly Arc[]): number[] {
  const leaving = Array.from({ length: size + 1 }, (): Arc[] => []);
  for (const arc of arcs.toSorted((a, b) => Math.abs(b[2]) - Math.abs(a[2]))) {
    leaving[arc[0]].push(arc);
  }
  const covered = new Set<number>();
  const heads: number[] = [];
  for (let head = 1; head <= size; head++) {
    if (covered.has(head)) continue;
    heads.push(head);
    let node: number | undefined = head;
    for (let length = 0; length < LONGEST_CHAIN && node !== undefined; length++) {
      covered.add(node);
      node = leaving[node].find(([, target]) => !covered.has(target))?.[1];
    }
  }
  return heads;
}

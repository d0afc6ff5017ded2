import type { StemBud } from '../../network/stem-bud';
import { refusal, type Outcome } from '../outcome';
import type { System } from '../system';

export interface Recognised {
  readonly shape: StemBud & { readonly weights: readonly number[] };
  /** The system's nodes, from the start of the stem to the end of the bud. */
  readonly order: number[];
  /** The system with its nodes in that order. */
  readonly ordered: System;
}

const not = (reason: string): Outcome<never> => refusal('not-applicable', reason);

/** Whether the theorems on stem-buds apply to a system, whatever the order of its nodes. */
export function recogniseStemBud(system: System): Outcome<Recognised> {
  const { A, B, time, horizon } = system;
  const n = A.rows;
  if (n < 2) return not('A stem-bud has at least two nodes.');
  if (time !== 'discrete') return not('The results on stem-buds are for discrete time.');
  const next = new Array<number>(n).fill(-1);
  const isEntered = new Array<boolean>(n).fill(false);
  for (let entry = 0; entry < n * n; entry++) {
    if (A.data[entry] === 0) continue;
    const [target, source] = [Math.floor(entry / n), entry % n];
    if (source === target) return not('A stem-bud has no self-loop.');
    if (next[source] >= 0) return not('In a stem-bud at most one edge leaves each node.');
    next[source] = target;
    isEntered[target] = true;
  }

  const driven = Array.from({ length: B.cols }, (_, input) =>
    next.map((_, node) => node).filter((node) => B.data[node * B.cols + input] !== 0),
  );
  if (driven.some((nodes) => nodes.length > 1)) {
    return not('The results on stem-buds assume that each input drives one node.');
  }

  // A ring has no first node, so it starts at an input.
  const head = isEntered.indexOf(false);
  const visited = new Set<number>();
  let node = head >= 0 ? head : (driven.flat()[0] ?? 0);
  for (; node >= 0 && !visited.has(node); node = next[node]) visited.add(node);
  if (visited.size < n) return not('In a stem-bud one path passes through every node.');

  const order = [...visited];
  const weightFrom = (source: number): number => A.data[next[source] * n + source];
  const shape = {
    size: n,
    junction: order.indexOf(node) + 1,
    weights: order.slice(0, -1).map(weightFrom),
    closingWeight: node < 0 ? 0 : weightFrom(order[n - 1]),
    inputs: [...new Set(driven.flat().map((k) => order.indexOf(k) + 1))].sort((a, b) => a - b),
    horizon,
  };
  return { ok: true, shape, order, ordered: reordered(system, order) };
}

function reordered(system: System, order: number[]): System {
  const { A, B } = system;
  const [n, m] = [B.rows, B.cols];
  return {
    ...system,
    A: { ...A, data: A.data.map((_, k) => A.data[order[Math.floor(k / n)] * n + order[k % n]]) },
    B: { ...B, data: B.data.map((_, k) => B.data[order[Math.floor(k / m)] * m + (k % m)]) },
  };
}

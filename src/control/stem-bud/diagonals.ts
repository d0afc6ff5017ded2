/**
 * A stem-bud is a line of n nodes whose last node leads back to the junction. The cycle so closed is
 * the bud, and the nodes before it are the stem. The paper shows that its ECM can be non-zero only on
 * these diagonals. Sub-diagonal d holds the edges k → k + d, and super-diagonal d the edges k + d → k.
 */
export interface Diagonals {
  /** L_b, the number of nodes in the bud. It is null for a line, whose bud is taken to be infinitely long. */
  readonly budLength: number | null;
  readonly kSub: number;
  readonly kSup: number;
  readonly sub: number[];
  readonly sup: number[];
}

/** The junction counts from 1, and is 0 for a line. */
export function predictedDiagonals(size: number, junction: number): Diagonals {
  if (junction === 0) return { budLength: null, kSub: 0, kSup: 0, sub: [1], sup: [] };
  const budLength = size - junction + 1;
  const kSub = Math.floor((size - 2) / budLength);
  const kSup = Math.floor(size / budLength);
  return {
    budLength,
    kSub,
    kSup,
    sub: Array.from({ length: kSub + 1 }, (_, k) => 1 + k * budLength),
    sup: Array.from({ length: kSup }, (_, k) => (k + 1) * budLength - 1),
  };
}

export function isPredicted({ sub, sup }: Diagonals, source: number, target: number): boolean {
  return target > source ? sub.includes(target - source) : sup.includes(source - target);
}

/**
 * Whether the edge closes no cycle, so that no weight on it can move an eigenvalue: it must point
 * forwards from a node before the junction. Nodes count from 0.
 */
export function closesNoCycle(junction: number, source: number, target: number): boolean {
  return source < target && (junction === 0 || source + 1 < junction);
}

/** A set of diagonals as the paper prints it. */
export function setText(diagonals: readonly number[]): string {
  return diagonals.length > 0 ? `{${diagonals.join(',')}}` : '∅';
}

/** `deltas[k]` is added to the entry `entries[k] = target * n + source` of A. */
export interface Design {
  readonly entries: readonly number[];
  readonly deltas: readonly number[];
}

/** One change that a design could take in. */
export interface Move {
  readonly entry: number;
  readonly delta: number;
}

export const NO_CHANGE: Design = { entries: [], deltas: [] };

/** The entry of the edge in the opposite direction. */
export function reverseOf(entry: number, size: number): number {
  return (entry % size) * size + Math.floor(entry / size);
}

/** Σ|δ|, which is what the budget limits. */
export function costOf(deltas: readonly number[]): number {
  return deltas.reduce((sum, delta) => sum + Math.abs(delta), 0);
}

export function scaled({ entries, deltas }: Design, factor: number): Design {
  return { entries, deltas: deltas.map((delta) => delta * factor) };
}

/** The point `share` of the way between two designs on the same entries. */
export function between(from: Design, to: Design, share: number): Design {
  const deltas = from.deltas.map((delta, k) => delta + share * (to.deltas[k] - delta));
  return { entries: from.entries, deltas };
}

export function withMove({ entries, deltas }: Design, { entry, delta }: Move): Design {
  return { entries: [...entries, entry], deltas: [...deltas, delta] };
}

export function withoutEdge({ entries, deltas }: Design, position: number): Design {
  return { entries: entries.toSpliced(position, 1), deltas: deltas.toSpliced(position, 1) };
}

export function withDelta({ entries, deltas }: Design, position: number, delta: number): Design {
  return { entries, deltas: deltas.with(position, delta) };
}

export function withoutZeros(design: Design): Design {
  if (!design.deltas.includes(0)) return design;
  return withoutZeros(withoutEdge(design, design.deltas.indexOf(0)));
}

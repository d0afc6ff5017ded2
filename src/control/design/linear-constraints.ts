// The constraints near a design, as inequalities on a step from it. Each change keeps its sign
// during a step, which makes the budget linear. Each outer mode is a constraint of its own, since
// the spectral radius has a kink wherever two modes are level, and good designs tend to lie there.
import type { Mode } from '../stability/outer-modes';
import { costOf, type Design } from './design';
import type { Evaluator } from './evaluator';
import type { Inequality } from './quadratic-program';

/** A design with the sign that each change keeps. A change of 0 may grow in that direction. */
export interface SignedDesign extends Design {
  readonly signs: readonly number[];
}

/** A step may miss a linear constraint by this share of the design's cost: a few thousand roundings. */
export const STEP_ERROR = 1e-12;

export function signed(design: Design): SignedDesign {
  return { ...design, signs: design.deltas.map((delta) => (delta < 0 ? -1 : 1)) };
}

/** The design with one more edge, whose change is 0 so far. */
export function withEntering(design: SignedDesign, entry: number, sign: number): SignedDesign {
  const { entries, deltas, signs } = design;
  return { entries: [...entries, entry], deltas: [...deltas, 0], signs: [...signs, sign] };
}

export function diagonal(size: number, value: number): number[][] {
  return Array.from({ length: size }, (_, k) => Array<number>(size).fill(0).with(k, value));
}

/** The gradient of a mode's value by the changes to these edges. */
export function normalOf(
  { feasible }: Evaluator,
  mode: Mode,
  entries: Design['entries'],
): number[] {
  return entries.map((entry) => feasible.sumOver(mode.slope, entry));
}

/** Keeps a mode `margin` inside the limit. One that is nearer than that, but inside, may stay. */
export function modeConstraint(
  evaluator: Evaluator,
  mode: Mode,
  { entries }: Design,
  margin: number,
): Inequality {
  const room = evaluator.limit.enforced - mode.value;
  const bound = room < 0 ? room - margin : Math.max(0, room - margin);
  return { normal: normalOf(evaluator, mode, entries), bound };
}

export function budgetConstraint({ feasible }: Evaluator, design: SignedDesign): Inequality {
  return { normal: design.signs, bound: feasible.budget - costOf(design.deltas) };
}

/** How far each change may move down and up. */
export function roomOf({ feasible }: Evaluator, design: SignedDesign): [number, number][] {
  return design.deltas.map((delta, k) => {
    const [lowest, highest] = feasible.range(design.entries[k]);
    return design.signs[k] > 0 ? [delta, highest - delta] : [delta - lowest, -delta];
  });
}

export function boxConstraints(room: readonly [number, number][]): Inequality[] {
  const [down, up] = [-1, 1].map((sign) => diagonal(room.length, sign));
  return room.flatMap(([below, above], k) => [
    { normal: down[k], bound: below },
    { normal: up[k], bound: above },
  ]);
}

/** The design after a step. A change that ends within rounding of 0 or of its bound is put there. */
export function afterStep(
  { feasible }: Evaluator,
  design: SignedDesign,
  step: readonly number[],
): SignedDesign {
  const near = 1e3 * STEP_ERROR * costOf(design.deltas);
  const deltas = design.deltas.map((delta, k) => {
    const [sign, moved] = [design.signs[k], delta + step[k]];
    const bound = feasible.clamp(design.entries[k], sign * Infinity);
    return sign * moved < near ? 0 : sign * (bound - moved) < near ? bound : moved;
  });
  return { ...design, ...feasible.fit({ entries: design.entries, deltas }) };
}

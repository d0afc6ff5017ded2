import type { Complex } from '../stability/boundary';
import type { Mode } from '../stability/outer-modes';
import { costOf, type Design } from './design';
import type { Evaluator, Scored } from './evaluator';
import {
  afterStep,
  boxConstraints,
  budgetConstraint,
  diagonal,
  modeConstraint,
  roomOf,
  signed,
  STEP_ERROR,
  type SignedDesign,
} from './linear-constraints';
import { solveQuadraticProgram, type Inequality } from './quadratic-program';

/** The constraints that a step ran along, and that the corrected step should still lie on. */
export interface Binding {
  readonly eigenvalues: readonly Complex[];
  readonly budget: boolean;
}

export interface Restored {
  readonly scored: Scored;
  readonly modes: readonly Mode[];
}

/** Newton's method doubles its digits with each step, so one that needs more has lost its way. */
const MOST_NEWTON_STEPS = 7;
/** After this many steps, a design that is inside the limit will do, even if it has left it. */
const MOST_BINDING_STEPS = 4;

const NONE_BINDING: Binding = { eigenvalues: [], budget: false };

export function nearestMode(modes: readonly Mode[], z: Complex): Mode {
  const distance = ({ eigenvalue }: Mode): number =>
    Math.hypot(eigenvalue.re - z.re, eigenvalue.im - z.im);
  return modes.reduce((best, mode) => (distance(mode) < distance(best) ? mode : best));
}

/** With the constraint itself, this confines a step to within `width` of its boundary. */
function opposite({ normal, bound }: Inequality, width: number): Inequality {
  return { normal: normal.map((value) => -value), bound: width - bound };
}

/** The shortest step that meets the linearised constraints, and stays on those `held` if it can. */
function newtonStep(
  evaluator: Evaluator,
  design: SignedDesign,
  modes: readonly Mode[],
  held: { modes: readonly Mode[]; budget: boolean },
  margin: number,
): number[] | undefined {
  const size = design.entries.length;
  const tolerance = STEP_ERROR * costOf(design.deltas);
  const shortest = (constraints: Inequality[]): number[] | undefined =>
    solveQuadraticProgram(diagonal(size, 1), Array(size).fill(0), constraints, tolerance)?.x;
  const budget = budgetConstraint(evaluator, design);
  const limits = modes.map((mode) => modeConstraint(evaluator, mode, design, margin));
  const room = roomOf(evaluator, design);
  const equalities = [
    ...held.modes.map((mode) => opposite(limits[modes.indexOf(mode)], margin / 4)),
    ...(held.budget ? [opposite(budget, tolerance)] : []),
  ];
  const pinned = room.map((sides): [number, number] => (sides.includes(0) ? [0, 0] : sides));
  return (
    (equalities.length > 0 &&
      shortest([budget, ...limits, ...equalities, ...boxConstraints(pinned)])) ||
    shortest([budget, ...limits, ...boxConstraints(room)])
  );
}

/**
 * Moves a design that fits the budget to a nearby one that is within the radius limit, by Newton's
 * method, and scores it. Unlike scaling back, this lets one change pay for another. Undefined if
 * the method fails.
 */
export function restore(
  evaluator: Evaluator,
  wanted: SignedDesign,
  margin: number,
  binding: Binding = NONE_BINDING,
): Restored | undefined {
  const { enforced } = evaluator.limit;
  let design = wanted;
  for (let step = 0; ; step++) {
    const modes = evaluator.modes(design);
    if (modes.length === 0) return undefined;
    const excess = modes[0].value - enforced;
    const holds = step < MOST_BINDING_STEPS;
    const held = holds ? [...new Set(binding.eigenvalues.map((z) => nearestMode(modes, z)))] : [];
    if (excess <= 0 && held.every(({ value }) => value > enforced - 3 * margin)) {
      return { scored: evaluator.scoreUnconfirmed({ design, excess }), modes };
    }
    if (step === MOST_NEWTON_STEPS) return undefined;
    const budget = holds && binding.budget;
    const correction = newtonStep(evaluator, design, modes, { modes: held, budget }, margin);
    if (!correction) return undefined;
    design = afterStep(evaluator, design, correction);
  }
}

/** Scores a design, restored to the radius limit if it breaks it, or else scaled back. */
export function attemptRestored(evaluator: Evaluator, wanted: Design): Scored {
  const { feasible, limit } = evaluator;
  const design = signed(feasible.fit(wanted));
  return restore(evaluator, design, limit.margin)?.scored ?? evaluator.attempt(wanted);
}

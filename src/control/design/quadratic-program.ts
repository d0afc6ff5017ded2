import { solve } from '../../linalg/lu';
import { fromRows } from '../../linalg/matrix';

/** The linear constraint normal · x ≤ bound. */
export interface Inequality {
  readonly normal: readonly number[];
  readonly bound: number;
}

export interface QuadraticSolution {
  readonly x: number[];
  /** The Lagrange multiplier of each constraint. It is 0 where the constraint does not bind. */
  readonly multipliers: number[];
}

/** A normal counts as a combination of the binding ones if less than 10⁻⁶ of its length is left. */
const DEPENDENT = 1e-12;

export function inner(a: readonly number[], b: readonly number[]): number {
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += a[k] * b[k];
  return sum;
}

/** a + factor · b. */
export function plus(a: readonly number[], b: readonly number[], factor = 1): number[] {
  return a.map((value, k) => value + factor * b[k]);
}

/**
 * Maximises gᵀx − ½ xᵀH⁻¹x under a few constraints, by the dual active-set method of Goldfarb and
 * Idnani (1983). H is positive definite. The result is within the distance `tolerance` of each
 * constraint, and is undefined if they contradict each other.
 */
export function solveQuadraticProgram(
  H: readonly (readonly number[])[],
  g: readonly number[],
  constraints: readonly Inequality[],
  tolerance: number,
): QuadraticSolution | undefined {
  const timesH = (vector: readonly number[]): number[] => H.map((row) => inner(row, vector));
  const lengths = constraints.map(({ normal }) => Math.sqrt(inner(normal, normal)));
  const multipliers = constraints.map(() => 0);
  const binding: { index: number; normal: readonly number[]; image: number[] }[] = [];
  let x = timesH(g);
  const violationOf = (k: number): number => inner(constraints[k].normal, x) - constraints[k].bound;

  // The method ends in exact arithmetic. The limit on the rounds guards against cycling by rounding.
  for (let round = 0; round < 4 * constraints.length; round++) {
    let [index, worst] = [-1, tolerance];
    for (let k = 0; k < constraints.length; k++) {
      const distance = multipliers[k] > 0 ? 0 : violationOf(k) / lengths[k];
      if (distance > worst) [index, worst] = [k, distance];
    }
    if (index < 0) return x.every(Number.isFinite) ? { x, multipliers } : undefined;

    // The worst constraint's multiplier grows until it is met. Any that reaches 0 first is let go.
    const { normal } = constraints[index];
    const image = timesH(normal);
    for (;;) {
      const shares = solve(
        fromRows(binding.map((a) => binding.map((b) => inner(a.normal, b.image)))),
        fromRows(binding.map((a) => [inner(a.normal, image)])),
      )?.data;
      if (!shares) return undefined;
      const direction = binding.reduce(
        (rest, each, k) => plus(rest, each.image, -shares[k]),
        image,
      );
      const rate = inner(normal, direction);
      let length = rate > DEPENDENT * inner(normal, image) ? violationOf(index) / rate : Infinity;
      let released = -1;
      binding.forEach((each, k) => {
        const reach = multipliers[each.index] / shares[k];
        if (shares[k] > 0 && reach < length) [length, released] = [reach, k];
      });
      if (!Number.isFinite(length)) return undefined;
      x = plus(x, direction, -length);
      binding.forEach((each, k) => (multipliers[each.index] -= length * shares[k]));
      multipliers[index] += length;
      if (released < 0) break;
      multipliers[binding.splice(released, 1)[0].index] = 0;
    }
    binding.push({ index, normal, image });
  }
  return undefined;
}

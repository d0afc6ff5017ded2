import type { Horizon, NetworkDocument } from '../../../network/document';
import { SPACING } from '../../../network/positions';
import { fromSketch } from '../../../network/sketch';
import { stemBud } from '../../../network/stem-bud';

const FORK_POSITIONS = [
  { x: 0, y: 0 },
  { x: 1.2 * SPACING, y: -0.7 * SPACING },
  { x: 1.2 * SPACING, y: 0.7 * SPACING },
];

/** 1 → 2 → 3 and so on, driven at node 1. */
export function line(weights: number[], horizon?: Horizon): NetworkDocument {
  const size = weights.length + 1;
  return stemBud({ size, junction: 0, weights, closingWeight: 0, inputs: [1], horizon });
}

/** The driven node 1 feeds 2 and 3, and 2 feeds 3 as well. */
export function fork(toSecond: number, toThird: number, across: number): NetworkDocument {
  return fromSketch({
    name: 'Fork',
    positions: FORK_POSITIONS,
    arcs: [
      [1, 2, toSecond],
      [1, 3, toThird],
      [2, 3, across],
    ],
    inputs: [1],
  });
}

/** The driven node 1 feeds 2 and 3, and 3 feeds 4. */
export function branchedLine(toSecond: number, toThird: number, onward: number): NetworkDocument {
  return fromSketch({
    name: 'Branched line',
    positions: [...FORK_POSITIONS, { x: 2.4 * SPACING, y: 0.7 * SPACING }],
    arcs: [
      [1, 2, toSecond],
      [1, 3, toThird],
      [3, 4, onward],
    ],
    inputs: [1],
  });
}

type Path = [first: number, second: number];

/**
 * Two paths lead from the driven node 1 to node 4, through 2 and through 3. A weak edge 2 → 3
 * makes the network controllable.
 */
export function diamond(upper: Path, lower: Path): NetworkDocument {
  return fromSketch({
    name: 'Diamond',
    positions: [...FORK_POSITIONS, { x: 2.4 * SPACING, y: 0 }],
    arcs: [
      [1, 2, upper[0]],
      [2, 4, upper[1]],
      [1, 3, lower[0]],
      [3, 4, lower[1]],
      [2, 3, 0.1],
    ],
    inputs: [1],
  });
}

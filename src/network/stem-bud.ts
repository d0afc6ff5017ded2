import type { Horizon, NetworkDocument } from './document';
import { InputError } from './input-error';
import { SPACING, circlePositions, linePositions, type Point } from './positions';
import { fromSketch, type Arc } from './sketch';

export interface StemBud {
  readonly size: number;
  /** The node, from 1, at which the bud starts and ends: 1 makes a ring, and 0 a line. */
  readonly junction: number;
  /** The weights of 1 → 2, 2 → 3 and so on, or one weight for them all. */
  readonly weights: readonly number[] | number;
  /** The weight of the edge from the last node back to the junction. */
  readonly closingWeight: number;
  /** Nodes, numbered from 1. */
  readonly inputs: readonly number[];
  readonly horizon?: Horizon;
}

export function stemBud(shape: StemBud): NetworkDocument {
  const { size, junction, weights, closingWeight, inputs, horizon } = shape;
  if (junction > size) {
    throw new InputError(`The junction is node ${junction}, but there are only ${size} nodes.`);
  }
  const arcs = Array.from({ length: size - 1 }, (_, k): Arc => {
    return [k + 1, k + 2, typeof weights === 'number' ? weights : weights[k]];
  });
  if (junction > 0) arcs.push([size, junction, closingWeight]);
  const name = ['Line', 'Ring'][junction] ?? `Stem-bud, junction ${junction}`;
  return fromSketch({ name, positions: positionsOf(size, junction), arcs, inputs, horizon });
}

/** The six-node network of Chanekar and Cortés's first experiment. */
export function paperStemBud(junction: number): NetworkDocument {
  return stemBud({
    size: 6,
    junction,
    weights: [0.9, 0.7, 0.8, 0.6, 0.8],
    closingWeight: 0.7,
    inputs: [1, 3],
    horizon: 12,
  });
}

/** The stem runs in from the left, and the bud is a regular polygon. */
function positionsOf(size: number, junction: number): Point[] {
  if (junction === 0) return linePositions(size);
  const bud = circlePositions(size - junction + 1);
  const stem = Array.from({ length: junction - 1 }, (_, k) => ({ x: k * SPACING, y: 0 }));
  const shift = stem.length * SPACING - bud[0].x;
  return [...stem, ...bud.map(({ x, y }) => ({ x: x + shift, y }))];
}

import { recogniseStemBud, type Recognised } from '../../../../api/paper';
import { systemOf } from '../../../../api/model';
import { paperStemBud } from '../../../../network/stem-bud';
import { useStudyView } from '../../../../state/study-view';

export type Shape = Recognised['shape'];

export function setShape(stemBud: Shape | undefined): void {
  useStudyView.setState({ stemBud });
}

export function paperShape(junction: number): Shape {
  const found = recogniseStemBud(systemOf(paperStemBud(junction)));
  if (!found.ok) throw new Error(found.problem.message);
  return found.shape;
}

/** New edges repeat the last weight, and the horizon stays long enough to go round the bud. */
export function resized(shape: Shape, size: number): Shape {
  const { weights, junction, inputs, horizon } = shape;
  const kept = inputs.filter((node) => node <= size);
  return {
    ...shape,
    size,
    junction: Math.min(junction, size - 1),
    weights: Array.from({ length: size - 1 }, (_, k) => weights[k] ?? weights.at(-1)),
    inputs: kept.length > 0 ? kept : [1],
    horizon: horizon === 'infinite' ? horizon : 2 * size,
  };
}

/** A line has no closing edge, so one that gets a junction borrows its last weight. */
export function withJunction(shape: Shape, junction: number): Shape {
  return { ...shape, junction, closingWeight: shape.closingWeight || shape.weights.at(-1)! };
}

export function withEqualWeights(shape: Shape, weight: number): Shape {
  return { ...shape, weights: shape.weights.map(() => weight), closingWeight: weight };
}

export function withInputToggled(shape: Shape, node: number): Shape {
  const { inputs } = shape;
  const others = inputs.filter((other) => other !== node);
  return {
    ...shape,
    inputs: inputs.includes(node) ? others : [...inputs, node].sort((a, b) => a - b),
  };
}

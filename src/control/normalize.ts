import { addDecimals, decimalOf } from '../network/decimal';
import { timeOf, type Edge, type NetworkDocument } from '../network/document';
import { wrongValue } from '../network/fields';
import { InputError } from '../network/input-error';
import { growthOf } from './stability/stability';
import { systemOf } from './system';

export type Normalization = { readonly radius: number } | { readonly offset: number };

/**
 * Scales A to the spectral radius `radius`, or to A / (offset + ρ), and in continuous time then
 * subtracts I. Where that would divide by zero (a network without cycles has ρ = 0, and no scale
 * changes that) the weights are not scaled.
 */
export function normalize(document: NetworkDocument, how: Normalization): NetworkDocument {
  if (
    'radius' in how
      ? !(how.radius > 0 && how.radius < Infinity)
      : !(how.offset >= 0 && how.offset < Infinity)
  ) {
    throw 'radius' in how
      ? wrongValue('The spectral radius', 'a number above 0', how.radius)
      : wrongValue('The offset', 'a number from 0 up', how.offset);
  }
  const radius = growthOf(systemOf(document).A, 'discrete');
  const [numerator, divisor] = 'radius' in how ? [how.radius, radius] : [1, how.offset + radius];
  const factor = divisor === 0 ? 1 : numerator / divisor;
  const isMarginal = Math.abs(radius * factor - 1) < 1e-9;
  const scale = scaling(document.edges, factor, isMarginal);
  const edges = document.edges.map((edge) => ({ ...edge, weight: scale(edge.weight) }));
  if (!edges.every(({ weight }) => Number.isFinite(weight))) {
    throw new InputError('Normalising would make a weight too large a number.');
  }
  return { ...document, edges: timeOf(document) === 'discrete' ? edges : minusI(document, edges) };
}

/**
 * Rounding each product would break exact ties such as 0.1 + 0.2 = 0.3, and turn an
 * uncontrollable network into a barely controllable one. Weights of up to three digits times a
 * factor of twelve are exact, so they get that, unless the twelfth digit would decide stability.
 */
function scaling(edges: Edge[], factor: number, isMarginal: boolean): (weight: number) => number {
  const isShort = ({ weight }: Edge): boolean => decimalOf(Math.abs(weight)).significand < 1000n;
  if (isMarginal || !edges.every(isShort)) return (weight) => weight * factor;
  const short = Number(factor.toPrecision(12));
  return (weight) => Number((weight * short).toPrecision(15));
}

function minusI({ nodes }: NetworkDocument, edges: Edge[]): Edge[] {
  const isLoop = ({ source, target }: Edge): boolean => source === target;
  const looped = new Set(edges.filter(isLoop).map(({ source }) => source));
  return [
    ...edges.map((edge) =>
      isLoop(edge) ? { ...edge, weight: addDecimals(edge.weight, -1) } : edge,
    ),
    ...nodes
      .filter(({ id }) => !looped.has(id))
      .map(({ id }) => ({ source: id, target: id, weight: -1 })),
  ];
}

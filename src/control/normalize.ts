import { addDecimals, decimalOf, type Decimal } from '../network/decimal';
import { timeOf, type Edge, type NetworkDocument } from '../network/document';
import { wrongValue } from '../network/fields';
import { InputError } from '../network/input-error';
import { controllabilityOf } from './controllability/controllability';
import { unitVector } from './digraph';
import { isNilpotent } from './stability/nilpotent';
import { stabilityOf } from './stability/stability';
import { systemOf, type System } from './system';

export type Normalization = { readonly radius: number } | { readonly offset: number };

/** Any decimal of this many digits survives as a double. */
const EXACT_DIGITS = 15;
/** A factor that makes every product exact is preferred if it has this many digits, a choice. */
const AMPLE_DIGITS = 11;
/** Where nothing else keeps the rank it may have this few, as many as the app shows of ρ. */
const FEWEST_DIGITS = 4;
/** How many neighbouring doubles to try as the factor. Each costs a rank test, so this is a choice. */
const NEIGHBOURS = 16;
/** Up to this size, the rank from each single node costs only milliseconds. */
const SMALL_SIZE = 30;

/**
 * Scales A to the spectral radius `radius`, or to A / (offset + ρ), and in continuous time then
 * subtracts I. Where that would divide by zero (a nilpotent A has ρ = 0, and no scale changes that)
 * the weights are not scaled. The controllability matrix keeps its rank.
 */
export function normalize(document: NetworkDocument, how: Normalization): NetworkDocument {
  if ('radius' in how && !(how.radius > 0 && how.radius < Infinity)) {
    throw wrongValue('The spectral radius', 'a number above 0', how.radius);
  }
  if (!('radius' in how) && !(how.offset >= 0 && how.offset < Infinity)) {
    throw wrongValue('The offset', 'a number from 0 up', how.offset);
  }
  const system = systemOf(document);
  const radius = radiusOf(system);
  const [numerator, divisor] = 'radius' in how ? [how.radius, radius] : [1, how.offset + radius];
  const factor = divisor === 0 ? 1 : numerator / divisor;
  if (!document.edges.every(({ weight }) => Number.isFinite(weight * factor))) {
    throw new InputError('Normalising would make a weight too large a number.');
  }
  const candidates = scalings(document, factor, radius * factor);
  return firstOfSameRank(system, candidates, (edges) => withEdges(document, edges));
}

/** Scales the largest weight to 1 in size, and keeps the rank. */
export function normalizeByLargest(document: NetworkDocument): NetworkDocument {
  const largest = document.edges.reduce((most, { weight }) => Math.max(most, Math.abs(weight)), 0);
  function* candidates(): Generator<Edge[]> {
    yield document.edges.map((edge) => ({ ...edge, weight: edge.weight / (largest || 1) }));
    yield* scalings(document, 1 / largest, 0);
  }
  return firstOfSameRank(systemOf(document), candidates(), (edges) => ({ ...document, edges }));
}

/** The first candidate that leaves the controllability matrix with the rank that it has now. */
function firstOfSameRank(
  system: System,
  candidates: Iterable<Edge[]>,
  documentWith: (edges: Edge[]) => NetworkDocument,
): NetworkDocument {
  const ranks = ranksOf(system);
  for (const edges of candidates) {
    const result = documentWith(edges);
    if (ranksOf(systemOf(result)) === ranks) return result;
  }
  throw new InputError(
    'Normalising would change the rank of the controllability matrix, which rests on the last digits of the weights. Round the weights to fewer digits, or add inputs, and normalise again.',
  );
}

function radiusOf({ A }: System): number {
  if (isNilpotent(A)) return 0;
  const { spectralRadius, digits } = stabilityOf(A, 'discrete');
  if (digits.spectralRadius >= FEWEST_DIGITS) return spectralRadius;
  throw new InputError(
    'The network cannot be normalised: its eigenvalues are too ill conditioned for the spectral radius to be found.',
  );
}

function ranksOf(system: System): string {
  const { rank, rankWithinHorizon } = controllabilityOf(system);
  return `${rank} ${rankWithinHorizon}`;
}

/**
 * The scaled edges, best first. Rounding each product can break exact ties such as
 * 0.1 + 0.2 = 0.3, on which the rank depends. A shorter factor keeps them all, but moves the radius.
 */
function* scalings(document: NetworkDocument, factor: number, target: number): Generator<Edge[]> {
  const times = (by: number): Edge[] =>
    document.edges.map((edge) => ({ ...edge, weight: edge.weight * by }));
  if (factor === 1) yield document.edges;
  const exact = exactScaling(document, factor, target);
  const rounded = times(factor);
  // On the stability boundary, the factor's last digits decide the verdict.
  const isMarginal = Math.abs(target - 1) < 1e-9;
  if (exact && !isMarginal) {
    if (exact.digits >= AMPLE_DIGITS || !keepsEveryRank(document, rounded)) yield exact.edges;
  }
  for (let k = 0; k <= NEIGHBOURS; k++) {
    yield k === 0 ? rounded : times(factor * (1 + (-1) ** k * Math.ceil(k / 2) * Number.EPSILON));
    if (k === 0 && exact && !isMarginal) yield exact.edges;
  }
  if (exact) yield exact.edges;
}

/** Inputs are often chosen after normalising, so a small network is tried from each of its nodes. */
function keepsEveryRank(document: NetworkDocument, edges: Edge[]): boolean {
  const size = document.nodes.length;
  if (size > SMALL_SIZE) return true;
  const [before, after] = [systemOf(document), systemOf(withEdges(document, edges))];
  return document.nodes.every((_, node) => {
    const B = { rows: size, cols: 1, data: unitVector(size, node) };
    return ranksOf({ ...before, B }) === ranksOf({ ...after, B });
  });
}

/** Scales by the longest factor that rounds no product, and no self-loop when 1 is subtracted. */
function exactScaling(
  document: NetworkDocument,
  factor: number,
  target: number,
): { edges: Edge[]; digits: number } | undefined {
  const decimals = new Map<number, Decimal>();
  let [common, largest] = [0n, 0n];
  for (const { weight } of document.edges) {
    if (weight === 0 || decimals.has(weight)) continue;
    decimals.set(weight, decimalOf(weight));
    const { significand } = decimalOf(Math.abs(weight));
    common = gcd(common, significand);
    if (significand > largest) largest = significand;
    if (String(largest / common).length > EXACT_DIGITS - FEWEST_DIGITS) return undefined;
  }
  // The weights are small multiples of their common divisor, so only that is scaled and rounded.
  const scaledDivisor = Number(common) * factor;
  if (!(scaledDivisor > 0 && scaledDivisor < Infinity)) return undefined;
  const most = EXACT_DIGITS - String(largest / common).length;
  for (let digits = most; digits >= FEWEST_DIGITS; digits--) {
    const short = shortened(scaledDivisor, digits, target);
    const edges = document.edges.map((edge) => {
      if (edge.weight === 0) return edge;
      const { significand, exponent } = decimals.get(edge.weight)!;
      const product = (significand / common) * short.significand;
      return { ...edge, weight: Number(`${product}e${exponent + short.exponent}`) };
    });
    const keepsDigits = ({ weight }: Edge): boolean =>
      addDecimals(addDecimals(weight, -1), 1) === weight;
    if (timeOf(document) === 'discrete' || edges.filter(isLoop).every(keepsDigits)) {
      return { edges, digits };
    }
  }
  return undefined;
}

/** The nearest decimal of so many digits that leaves the radius on its target's side of 1. */
function shortened(value: number, digits: number, target: number): Decimal {
  const nearest = Number(value.toPrecision(digits));
  const isInside = target < 1 - 2 * Number.EPSILON;
  if (isInside === (target * nearest) / value < 1 - 2 * Number.EPSILON) return decimalOf(nearest);
  const step = 10 ** (Math.floor(Math.log10(value)) + 1 - digits);
  return decimalOf(Number((isInside ? nearest - step : nearest + step).toPrecision(digits)));
}

function gcd(a: bigint, b: bigint): bigint {
  return b === 0n ? a : gcd(b, a % b);
}

function isLoop({ source, target }: Edge): boolean {
  return source === target;
}

/** The document with these edges. In continuous time, I is then subtracted. */
function withEdges(document: NetworkDocument, edges: Edge[]): NetworkDocument {
  if (timeOf(document) === 'discrete') return { ...document, edges };
  const looped = new Set(edges.filter(isLoop).map(({ source }) => source));
  const lessOne = edges.map((edge) =>
    isLoop(edge) ? { ...edge, weight: addDecimals(edge.weight, -1) } : edge,
  );
  const added = document.nodes
    .filter(({ id }) => !looped.has(id))
    .map(({ id }) => ({ source: id, target: id, weight: -1 }));
  return { ...document, edges: [...lessOne, ...added] };
}

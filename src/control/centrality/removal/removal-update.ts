// The metric without one edge, in discrete time, by the exact update of `curve/finite-horizon.ts`:
//
//     W′ = W + DMᵀ + MDᵀ + DHDᵀ,    with minus the edge's weight as the added weight.
import { frobenius, trace } from '../../../linalg/entrywise';
import { rowOf, zeros, type Matrix } from '../../../linalg/matrix';
import { multiply } from '../../../linalg/multiply';
import { withScratch } from '../../../linalg/scratch';
import { compress } from '../../../linalg/sparse';
import { dot, norm } from '../../../linalg/vector';
import type { Analysis } from '../../analysis';
import {
  absoluteSum,
  normOfPower,
  rowsOf,
  signalsOf,
  stacked,
  type Estimated,
} from '../../curve/feedback';
import { borderedCore, closedLoopResponse, fillConvolution } from '../../curve/finite-horizon';
import { updatedFunctions } from '../../curve/updated-metric';
import type { Objective } from '../../metrics/objective';
import { definitionOf } from '../../metrics/table';
import type { Estimate } from '../../stability/boundary';
import type { EdgeIndex, System } from '../../system';
import { interleaved, RANK_TOLERANCE, type LowRank } from './low-rank';
import { NodeResponses } from './node-responses';

/** Up to this many nodes, a checked value takes about a millisecond, and no update is worth making. */
const SMALL_NETWORK = 24;
/** An edge costs the square of the lags. Past this many, the curve's own update is quicker. */
const MOST_LAGS = 1500;
/** Once ‖Aᵏ‖ is this small, the rest of the Gramian's sum is about its square. */
const DECAYED = 1e-6;
/** The response is followed for a further third, and that last quarter shows if it has died down. */
const LAST_QUARTER = 0.75;

/** The change in the metric when an edge is removed, or undefined where the update does not serve. */
export type RemovalUpdate = (edge: EdgeIndex) => Estimate | undefined;

export function removalUpdate(
  system: System,
  analysis: Analysis,
  { metric, epsilon }: Objective,
  now: Estimate,
): RemovalUpdate | undefined {
  if (system.time !== 'discrete' || system.A.rows <= SMALL_NETWORK) return undefined;
  const [found, span] = [analysis.gramian(), lagsOf(system)];
  if (!found.ok || !span) return undefined;
  const W = { matrix: found.gramian, error: frobenius(found.gramian) * 10 ** -found.digits };
  const responses = new NodeResponses(system, W.matrix, span.lags, span.hasConverged);
  const changeOf = gramianChanges(system, W, responses);
  const definition = definitionOf(metric);
  const outputRows = system.outputs?.map((node) => rowOf(W.matrix, node));
  const block = outputRows ? responses.onOutputs(stacked(outputRows, W.matrix.cols)) : W.matrix;

  const effectOf: RemovalUpdate = (edge) => {
    const change = changeOf(edge);
    if (!change) return undefined;
    const { V, U, corner, border, error } = change;
    if (metric === 'trace') {
      const value =
        innerProduct(corner, multiply(V, V, { transposeB: true })) +
        2 * innerProduct(border, multiply(V, U, { transposeB: true }));
      return { value, error };
    }
    const basis = stacked([...rowsOf(V), ...rowsOf(U)], V.cols);
    const core = { matrix: borderedCore(corner, border), error: error + W.error };
    const after = definition.value(updatedFunctions(block, basis, undefined, epsilon)(core));
    return { value: after.value - now.value, error: after.errors.floor + now.error };
  };
  return (edge) => withScratch(() => effectOf(edge));
}

function innerProduct(a: Matrix, b: Matrix): number {
  return dot(a.data, 0, b.data, 0, a.data.length);
}

/** How many time steps matter: those of the horizon, or fewer if the response dies down first. */
function lagsOf({ A, horizon }: System): { lags: number; hasConverged: boolean } | undefined {
  const all = horizon === 'infinite' ? Infinity : horizon - 1;
  const sparse = compress(A);
  for (let lags = 16; lags < Math.min(all, MOST_LAGS); lags = Math.ceil(1.1 * lags)) {
    if (normOfPower(sparse, Math.floor(LAST_QUARTER * lags)) <= DECAYED)
      return { lags, hasConverged: true };
  }
  return all >= 1 && all <= MOST_LAGS ? { lags: all, hasConverged: false } : undefined;
}

/** On the outputs, W′ − W = Vᵀ·corner·V + Vᵀ·border·U + Uᵀ·borderᵀ·V. */
interface GramianChange {
  readonly V: Matrix;
  readonly U: Matrix;
  readonly corner: Matrix;
  readonly border: Matrix;
  /** An estimate, for both the change's norm and its trace. */
  readonly error: number;
}

function gramianChanges(
  system: System,
  W: Estimated,
  responses: NodeResponses,
): (edge: EdgeIndex) => GramianChange | undefined {
  const { lags, hasConverged } = responses;
  const sizeOfX = Math.sqrt(trace(W.matrix));
  const relativeError = RANK_TOLERANCE * Math.sqrt(lags) + W.error / frobenius(W.matrix);
  const convolutions: Matrix[] = [];

  return (edge) => {
    const signals = signalsOf(system, edge);
    const count = signals.length;
    const weight = system.A.data[edge.target * system.A.cols + edge.source];
    const targets = signals.map(({ target }) => responses.target(target));
    const sources = signals.map(({ source }) => responses.source(source));

    const g = loopResponse(interleaved(targets.map(({ r }) => r)), signals);
    const c = closedLoopResponse(g, count, -weight);
    const tail = hasConverged ? tailOf(c) : 0;
    const convolution = (convolutions[count] ??= zeros(count * lags));
    fillConvolution(convolution, c, count);
    const r = interleaved(targets.map(({ onOutputs }) => onOutputs));
    const M = interleaved(sources.map((source) => source.M));
    const D = multiply(convolution, r.coordinates);
    const H = signalCorrelations(interleaved(sources.map(({ h }) => h)), count);

    // The change in the states is c ∗ r ∗ h. An error δg changes c by c ∗ δg ∗ c.
    const sizeOfD = absoluteSum(c) * Math.hypot(...targets.map(({ size }) => size));
    const sizeOfChange = sizeOfD * Math.hypot(...sources.map(({ size }) => size));
    const share = relativeError * (1 + sizeOfD) + (hasConverged ? (DECAYED + tail) ** 2 : 0);
    const drift = Math.sqrt(lags) * Math.hypot(...sources.map((source) => source.drift));
    const error = 2 * (share * sizeOfChange * (sizeOfX + sizeOfChange) + sizeOfD * drift);
    if (!(error < Infinity)) return undefined;
    return {
      V: r.basis,
      U: M.basis,
      corner: multiply(D, multiply(H, D), { transposeA: true, symmetric: true }),
      border: multiply(D, M.coordinates, { transposeA: true }),
      error,
    };
  };
}

/** g, the response at the signals' sources, laid out as `closedLoopResponse` takes it. */
function loopResponse({ coordinates, basis }: LowRank, signals: EdgeIndex[]): Float64Array {
  const atSources = rowsOf(basis).map((row) =>
    Float64Array.from(signals, ({ source }) => row[source]),
  );
  return multiply(coordinates, stacked(atSources, signals.length)).data;
}

/** The last quarter's share of the closed loop's response. Removing an edge can slow its decay. */
function tailOf(c: Float64Array): number {
  const [third, last] = [c.length / 2, LAST_QUARTER * c.length].map(Math.floor);
  const tail = norm(c.subarray(last)) / norm(c);
  const isGrowing = tail > RANK_TOLERANCE && tail * norm(c) > norm(c.subarray(third, last));
  return isGrowing ? Infinity : tail;
}

/** H, from its last row back: Hₖₗ = Hₖ₊₁,ₗ₊₁ + h_{T−2−k} h_{T−2−l}ᵀ. */
function signalCorrelations({ coordinates, basis }: LowRank, count: number): Matrix {
  const overlaps = multiply(basis, basis, { transposeB: true, symmetric: true });
  const H = multiply(multiply(coordinates, overlaps), coordinates, { transposeB: true });
  const { rows: size, data } = H;
  const later = count * (size + 1);
  for (let row = size - count - 1; row >= 0; row--) {
    for (let at = row * size, end = at + size - count; at < end; at++) data[at] += data[at + later];
  }
  return H;
}

import { componentsOf, digraphOf, unitVector } from '../digraph';
import {
  growKrylov,
  hessenbergOf,
  isExhausted,
  startKrylov,
  type Krylov,
} from '../stability/arnoldi';
import { modulus, type Complex } from '../stability/boundary';
import { spectrumOf } from '../stability/spectrum';
import type { ReturnPath, TransferFunction } from './return-path';

/** The recurrence is rescaled at this size, far enough from overflow that its square is safe. */
const HUGE = 2 ** 200;
/** The residual allowed, relative to |G|. It is a tenth of what the Nyquist plot counts as noise. */
const MAX_RESIDUAL = 1e-13;

/**
 * Runs `work` on a reduced model of G from Arnoldi's method, and again at a higher order until the
 * residual is small at every point that it asked for. Far from instability a low order is enough.
 * The `probes` rule out most orders that are too low before `work` is paid for. The first order and
 * its rate of increase affect only the time taken.
 */
export function withKrylovResponse<T>(
  path: ReturnPath,
  probes: Complex[],
  work: (G: TransferFunction) => T,
): T {
  const { graph, start, delay } = path;
  const krylov = startKrylov(unitVector(graph.size, start));
  for (let order = delay + 40; ; order = Math.ceil(1.3 * order)) {
    growKrylov(krylov, graph, order);
    let isEnough = true;
    const G = reducedResponse(krylov, path, () => (isEnough = isExhausted(krylov)));
    probes.forEach(G.at);
    if (!isEnough) continue;
    const result = work(G);
    if (isEnough) return result;
  }
}

function reducedResponse(
  krylov: Krylov,
  { end, delay }: ReturnPath,
  onLargeResidual: () => void,
): TransferFunction {
  const H = hessenbergOf(krylov);
  const order = H.rows;
  const { starts, targets, weights } = digraphOf(H);
  const subdiagonal = krylov.columns.map((column, k) => column[k + 1]);
  const output = subdiagonal.map((_, k) => (k < delay ? 0 : krylov.vectors[k][end]));
  const [sumRe, sumIm] = [new Float64Array(order), new Float64Array(order)];

  // Hyman's method: set the last entry of x to 1, and each row of (zI − H)x = αe₁ gives the entry
  // before it. Then G = output · x / α. `sum` gathers Hx, a column at a time.
  const at: TransferFunction['at'] = (z) => {
    sumRe.fill(0);
    sumIm.fill(0);
    let [xRe, xIm, outRe, outIm, last] = [1, 0, 0, 0, subdiagonal[order - 1]];
    for (let k = order - 1; k >= 0; k--) {
      outRe += output[k] * xRe;
      outIm += output[k] * xIm;
      for (let e = starts[k], stop = starts[k + 1]; e < stop; e++) {
        sumRe[targets[e]] += weights[e] * xRe;
        sumIm[targets[e]] += weights[e] * xIm;
      }
      const divisor = k > 0 ? subdiagonal[k - 1] : 1;
      const nextRe = (z.re * xRe - z.im * xIm - sumRe[k]) / divisor;
      xIm = (z.re * xIm + z.im * xRe - sumIm[k]) / divisor;
      xRe = nextRe;
      const size = Math.abs(xRe) + Math.abs(xIm);
      if (size > HUGE || (k === 0 && size > 0)) {
        [xRe, xIm, outRe, outIm, last] = [xRe, xIm, outRe, outIm, last].map((v) => v / size);
        for (let row = 0; row < k; row++) {
          sumRe[row] /= size;
          sumIm[row] /= size;
        }
      }
    }
    const squared = xRe * xRe + xIm * xIm;
    const G = {
      re: (outRe * xRe + outIm * xIm) / squared,
      im: (outIm * xRe - outRe * xIm) / squared,
    };
    // `last` is the residual that the columns left out would have to account for.
    if (!(last / Math.sqrt(squared) <= MAX_RESIDUAL * modulus(G))) onLargeResidual();
    return G;
  };
  return { at, poles: () => componentsOf(H).flatMap(spectrumOf) };
}

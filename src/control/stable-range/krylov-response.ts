import { digraphOf } from '../digraph';
import {
  growKrylov,
  hessenbergOf,
  isExhausted,
  startKrylov,
  type Krylov,
} from '../stability/arnoldi';
import type { LoopGain, ReturnPath } from './return-path';
import { blocksOf, modulus, spectrumOf, type Complex } from '../stability/spectrum';

const HUGE = 2 ** 200;

/**
 * Runs `work` on the gain given by the first columns of A's Hessenberg form H, and again with more
 * until those left out matter at no point that it asked for. Far from instability few are needed.
 * The `probes` rule out most orders that are too low before `work` is paid for.
 */
export function withKrylovGain<T>(
  path: ReturnPath,
  probes: Complex[],
  work: (gain: LoopGain) => T,
): T {
  const { graph, start, delay } = path;
  const krylov = startKrylov(new Float64Array(graph.size).fill(1, start, start + 1));
  for (let order = delay + 40; ; order = Math.ceil(1.3 * order)) {
    growKrylov(krylov, graph, order);
    let isEnough = true;
    const gain = truncatedGain(krylov, path, () => (isEnough = isExhausted(krylov)));
    probes.forEach(gain.at);
    if (!isEnough) continue;
    const result = work(gain);
    if (isEnough) return result;
  }
}

function truncatedGain(
  krylov: Krylov,
  { end, delay }: ReturnPath,
  onShortfall: () => void,
): LoopGain {
  const H = hessenbergOf(krylov);
  const order = H.rows;
  const { starts, targets, weights } = digraphOf(H);
  const below = krylov.columns.map((column, k) => column[k + 1]);
  const output = below.map((_, k) => (k < delay ? 0 : krylov.vectors[k][end]));
  const [sumRe, sumIm] = [new Float64Array(order), new Float64Array(order)];

  // Hyman's method: set the last entry of x to 1, and each row of (zI − H)x = αe₁ gives the entry
  // before it. Then g = output · x / α. `sum` gathers Hx, a column at a time.
  const at: LoopGain['at'] = (z) => {
    sumRe.fill(0);
    sumIm.fill(0);
    let [xRe, xIm, outRe, outIm, last] = [1, 0, 0, 0, below[order - 1]];
    for (let k = order - 1; k >= 0; k--) {
      outRe += output[k] * xRe;
      outIm += output[k] * xIm;
      for (let e = starts[k], stop = starts[k + 1]; e < stop; e++) {
        sumRe[targets[e]] += weights[e] * xRe;
        sumIm[targets[e]] += weights[e] * xIm;
      }
      const divisor = k > 0 ? below[k - 1] : 1;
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
    const gain = {
      re: (outRe * xRe + outIm * xIm) / squared,
      im: (outIm * xRe - outRe * xIm) / squared,
    };
    // `last` is the residual that the columns left out would have to account for.
    if (!(last / Math.sqrt(squared) <= 1e-13 * modulus(gain))) onShortfall();
    return gain;
  };
  return { at, poles: () => blocksOf(H).flatMap(spectrumOf) };
}

import { digraphOf } from '../digraph';
import { hessenbergOf, type Krylov } from './arnoldi';
import type { ReturnPath } from './return-path';
import { blocksOf, spectrumOf, type Complex } from './spectrum';

/** g(z) = (zI − A)⁻¹[source][target], from the first columns of A's Hessenberg form H. */
export interface LoopGain {
  /** `truncation` is the residual that the columns left out would have to account for. */
  at(z: Complex): Complex & { readonly truncation: number };
  poles(): Complex[];
  /** No zero of g lies further out than about this many times ‖H‖. */
  readonly zeroReach: number;
}

const HUGE = 2 ** 200;

export function loopGainOf(krylov: Krylov, { end, delay }: ReturnPath): LoopGain {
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
    return {
      re: (outRe * xRe + outIm * xIm) / squared,
      im: (outIm * xRe - outRe * xIm) / squared,
      truncation: last / Math.sqrt(squared),
    };
  };
  return {
    at,
    poles: () => blocksOf(H).flatMap(spectrumOf),
    zeroReach: Math.min(1e30, 1 / Math.abs(output[delay] ?? 0)),
  };
}

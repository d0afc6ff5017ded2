import { cholesky } from '../../linalg/cholesky';
import { add, frobenius, scale, trace, transpose } from '../../linalg/entrywise';
import { inverse } from '../../linalg/lu';
import { identity, zeros, type Matrix } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import { symmetricEigen } from '../../linalg/symmetric-eigen';
import type { Objective } from '../objective';
import { refusal, type Measured, type OnProgress, type Outcome } from '../outcome';
import type { EdgeIndex, System } from '../system';
import { eigenvalueIndex } from './metrics';

export interface Analysis {
  gramian(): Outcome<{ gramian: Matrix; digits: number }>;
  value(objective: Objective): Outcome<Measured>;
  centrality(objective: Objective, inputs?: number[]): Outcome<{ ecm: Matrix; digits: number }>;
  inputShares(o: Objective, edge: EdgeIndex): Outcome<{ shares: Float64Array; digits: number }>;
  spectrum(): Outcome<{ values: Float64Array; digits: number[] }>;
  minimumEnergy(state: Float64Array): Outcome<Measured & { costate: Float64Array }>;
}

const outer = (Z: Matrix): Matrix => multiply(Z, Z, { transposeB: true, symmetric: true });
const digitsOf = (condition: number): number => Math.max(0, Math.floor(13 - Math.log10(condition)));

function doubling(A: Matrix, source: Matrix, horizon: number): [Matrix, (P: Matrix) => Matrix] {
  const tape: [Matrix, Matrix, Matrix, Matrix, boolean][] = [];
  let [F, W] = [A, source];
  const join = (left: Matrix, head: Matrix, twice: boolean): void => {
    tape.push([left, head, F, W, twice]);
    W = multiply(multiply(left, W), left, { transposeB: true, symmetric: true, plus: head });
    F = multiply(left, F);
  };
  for (const bit of horizon.toString(2).slice(1)) {
    if (frobenius(F) < 1e-100) break;
    join(F, W, true);
    if (bit === '1') join(A, source, false);
  }
  const pullback = (P: Matrix): Matrix => {
    let [G, total] = [zeros(A.rows), zeros(A.rows)];
    for (const [left, , right, tail, twice] of tape.toReversed()) {
      const PF = multiply(P, left);
      const part = multiply(G, right, { transposeB: true, plus: multiply(PF, tail) });
      G = multiply(left, G, { transposeA: true, plus: twice ? part : undefined });
      P = multiply(left, PF, { transposeA: true, plus: twice ? P : undefined });
      if (!twice) total = add(total, part);
    }
    return add(total, G);
  };
  return [W, pullback];
}

export function analysisOf(system: System, onProgress?: OnProgress): Analysis {
  const { A, B, time, horizon } = system;
  const n = A.rows;
  const steps = horizon === 'infinite' ? 2 ** 40 : horizon;
  let whole: ReturnType<typeof doubling> | undefined;
  const gramian: Analysis['gramian'] = () => {
    if (n === 0) return refusal('empty', 'The network has no nodes.');
    if (B.cols === 0) return refusal('no-inputs', 'The network has no inputs.');
    if (time === 'continuous') return refusal('not-applicable', 'This needs discrete time.');
    onProgress?.('Gramian');
    whole ??= doubling(A, outer(B), steps);
    if (trace(whole[0]) < (horizon === 'infinite' ? 1e11 : Infinity)) {
      return { ok: true, gramian: whole[0], digits: 12 };
    }
    return refusal(horizon === 'infinite' ? 'unstable' : 'overflow', 'The Gramian is unbounded.');
  };
  const measure = ({ metric, epsilon = 0 }: Objective): Outcome<Measured & { P: Matrix }> => {
    const found = gramian();
    if (!found.ok) return found;
    const W = add(found.gramian, identity(n), epsilon);
    if (metric === 'trace') return { ok: true, value: trace(W), digits: 12, P: identity(n) };
    const index = eigenvalueIndex(metric, n);
    const lost = refusal('ill-conditioned', 'The Gramian is too nearly singular.');
    if (index !== undefined) {
      if (index >= n) return refusal('no-such-eigenvalue', `There are only ${n} eigenvalues.`);
      const { values, vectors } = symmetricEigen(W);
      const digits = digitsOf(values[0] / values[index]);
      const P = outer({ rows: n, cols: 1, data: vectors.data.slice(index * n, index * n + n) });
      return digits > 0 ? { ok: true, value: values[index], digits, P } : lost;
    }
    const [L, P] = [cholesky(W), inverse(W)];
    const digits = P ? digitsOf(trace(W) * trace(P)) : 0;
    if (!L || !P || !(digits > 0)) return lost;
    if (metric === 'trace-inverse') return { ok: true, value: -trace(P), digits, P: outer(P) };
    return { ok: true, value: 2 * trace({ ...L, data: L.data.map(Math.log) }), digits, P };
  };
  const centrality: Analysis['centrality'] = (objective, inputs) => {
    const found = measure(objective);
    if (!found.ok) return found;
    const data = B.data.map((gain, k) => (inputs?.includes(k % B.cols) ? gain : 0));
    const [, pullback] = inputs ? doubling(A, outer({ ...B, data }), steps) : whole!;
    return { ok: true, ecm: pullback(found.P), digits: found.digits };
  };
  return {
    gramian,
    centrality,
    value(objective) {
      const found = measure(objective);
      return found.ok ? { ok: true, value: found.value, digits: found.digits } : found;
    },
    inputShares(objective, { source, target }) {
      const found = measure(objective);
      if (!found.ok) return found;
      const shares = new Float64Array(B.cols).map((_, input) => {
        const part = centrality(objective, [input]);
        return part.ok ? part.ecm.data[target * n + source] : 0;
      });
      return { ok: true, shares, digits: found.digits };
    },
    spectrum() {
      const found = gramian();
      if (!found.ok) return found;
      const { values } = symmetricEigen(found.gramian);
      return { ok: true, values, digits: [...values].map((v) => digitsOf(values[0] / v) || 0) };
    },
    minimumEnergy(state) {
      const found = measure({ metric: 'logdet' });
      if (!found.ok) return found;
      const x = { rows: n, cols: 1, data: state };
      const costate = multiply(found.P, x);
      const value = trace(multiply(transpose(x), scale(costate, 1)));
      return { ok: true, value, digits: found.digits, costate: costate.data };
    },
  };
}

// Slow and plain ways to the same numbers, on ml-matrix, that share no code with the engine.
import { determinant, EigenvalueDecomposition, inverse, Matrix, solve } from 'ml-matrix';
import { expect } from 'vitest';

export const METRICS = ['trace', 'logdet', 'trace-inverse', 'min-eigenvalue'] as const;

export const plain = ({ rows, cols, data }) => Matrix.from1DArray(rows, cols, data);

/** In Frobenius's norm, for flat matrices, arrays of rows and ml-matrix's own. */
export function relativeError(found, expected): number {
  const [a, b] = [found, expected].map((m) => (m.cols ? plain(m) : new Matrix(m)));
  const unit = b.clone().abs().max();
  if (unit === 0) return a.clone().abs().max() === 0 ? 0 : Infinity;
  return Matrix.sub(a, b).div(unit).norm() / Matrix.div(b, unit).norm();
}

/** An outcome that must be an answer. */
export function answer(outcome) {
  expect(outcome.problem).toBeUndefined();
  return outcome;
}

function exponential(M: Matrix): Matrix {
  const I = Matrix.eye(M.rows);
  let E = I;
  for (let k = 14; k > 0; k--)
    E = M.mmul(E)
      .div(64 * k)
      .add(I);
  return E.mpow(64);
}

/** By the sum, by Kronecker's form of Lyapunov's equation, or by Van Loan's block exponential. */
export function plainGramian(system): Matrix {
  const [A, B, n] = [plain(system.A), plain(system.B), system.A.rows];
  const [I, BB] = [Matrix.eye(n), B.mmul(B.transpose())];
  if (system.horizon === 'infinite') {
    const operator =
      system.time === 'discrete'
        ? Matrix.eye(n * n).sub(A.kroneckerProduct(A))
        : A.kroneckerProduct(I).add(I.kroneckerProduct(A)).neg();
    return Matrix.from1DArray(
      n,
      n,
      solve(operator, Matrix.columnVector(BB.to1DArray())).to1DArray(),
    );
  }
  if (system.time === 'discrete') {
    let W = BB;
    for (let t = 1; t < system.horizon; t++) W = A.mmul(W).mmul(A.transpose()).add(BB);
    return W;
  }
  const M = Matrix.zeros(2 * n, 2 * n).setSubMatrix(Matrix.mul(A, -1), 0, 0);
  const E = exponential(
    M.setSubMatrix(BB, 0, n).setSubMatrix(A.transpose(), n, n).mul(system.horizon),
  );
  return E.subMatrix(n, 2 * n - 1, n, 2 * n - 1)
    .transpose()
    .mmul(E.subMatrix(0, n - 1, n, 2 * n - 1));
}

/** The metric of W + εI, and its derivative P with respect to W. */
export function plainMetric(
  gramian: Matrix,
  { metric, epsilon = 0 },
): { value: number; P: Matrix } {
  const I = Matrix.eye(gramian.rows);
  const W = Matrix.add(gramian, gramian.transpose()).div(2).add(Matrix.mul(I, epsilon));
  if (metric === 'trace') return { value: W.trace(), P: I };
  if (metric === 'logdet') return { value: Math.log(determinant(W)), P: inverse(W) };
  if (metric === 'trace-inverse') return { value: -inverse(W).trace(), P: inverse(W).mpow(2) };
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(W);
  const rising = metric === 'min-eigenvalue' ? 0 : W.rows - Number(metric.split(':')[1]);
  const v = eigenvectorMatrix.getColumnVector(rising);
  return { value: realEigenvalues[rising], P: v.mmul(v.transpose()) };
}

/** Half the central difference of the metric along each edge. */
export function differencedEcm(system, objective): Matrix {
  const step = 1e-6;
  const valueWith = (cell: number, added: number) => {
    const data = system.A.data.map((weight, k) => (k === cell ? weight + added : weight));
    return plainMetric(plainGramian({ ...system, A: { ...system.A, data } }), objective).value;
  };
  const data = system.A.data.map((_, k) => (valueWith(k, step) - valueWith(k, -step)) / (4 * step));
  return plain({ ...system.A, data });
}

/** The paper's form: Θ = Σ_{t<T} Σ_{k<t} (Aᵀ)^(t−1−k) P Aᵗ BBᵀ (Aᵀ)ᵏ. */
export function doubleSum(system, P: Matrix, B = plain(system.B)): Matrix {
  const A = plain(system.A);
  const powers = [Matrix.eye(A.rows)];
  while (powers.length < system.horizon) powers.push(A.mmul(powers.at(-1)));
  const sum = Matrix.zeros(A.rows, A.rows);
  for (let t = 1; t < system.horizon; t++) {
    const middle = P.mmul(powers[t]).mmul(B).mmul(B.transpose());
    for (let k = 0; k < t; k++) {
      sum.add(powers[t - 1 - k].transpose().mmul(middle).mmul(powers[k].transpose()));
    }
  }
  return sum;
}

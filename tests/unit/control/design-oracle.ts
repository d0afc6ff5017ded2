// Plain, slow and independent of the engine: what the design tests compare with.
import { EigenvalueDecomposition, inverse, Matrix as Dense } from 'ml-matrix';
import { fromRows, toRows } from '../../../src/linalg/matrix';
import { seededRandom } from '../../../src/network/random';

export function growth(rows, time = 'discrete') {
  const { realEigenvalues: re, imaginaryEigenvalues: im } = new EigenvalueDecomposition(rows);
  return Math.max(...re.map((x, k) => (time === 'discrete' ? Math.hypot(x, im[k]) : x)));
}

/** Directed, with inputs at the first nodes and a path through all of them. */
export function randomSystem(seed, options = {}) {
  const { size = 5, inputs = 2, signed = true, radius = 0.8, density = 0.4 } = options;
  const { time = 'discrete', horizon = 2 * size } = options;
  const random = seededRandom(seed);
  const weight = () => (0.2 + random()) * (signed && random() < 0.4 ? -1 : 1);
  const nodes = [...Array(size).keys()];
  const raw = nodes.map((to) =>
    nodes.map((from) =>
      to === (from + 1) % size || (to !== from && random() < density) ? weight() : 0,
    ),
  );
  const A = new Dense(raw).mul(radius / growth(raw));
  if (time === 'continuous') A.sub(Dense.eye(size));
  return {
    A: fromRows(A.to2DArray()),
    B: fromRows(Dense.eye(size, inputs).to2DArray()),
    time,
    horizon,
  };
}

/** X Yᵀ, plus Z. The grid has too many points for ml-matrix's product. */
function timesTransposed(X, Y, Z?) {
  const result = [];
  for (let i = 0; i < X.length; i++) {
    const row = Z ? Z[i].slice() : Array(Y.length).fill(0);
    for (let j = 0; j < Y.length; j++) {
      for (let k = 0; k < X[i].length; k++) row[j] += X[i][k] * Y[j][k];
    }
    result.push(row);
  }
  return result;
}

const transposed = (X) => X[0].map((_, j) => X.map((row) => row[j]));

function gramian(rows, { B, time, horizon }) {
  let [A, input] = [rows, toRows(B)];
  if (time === 'continuous') {
    if (horizon !== 'infinite')
      throw new Error('Only the infinite horizon, by Cayley’s transform.');
    const identity = Dense.eye(A.length);
    const resolvent = inverse(Dense.sub(identity, A));
    A = resolvent.mmul(Dense.add(identity, A)).to2DArray();
    input = resolvent.mmul(input).mul(Math.SQRT2).to2DArray();
  }
  let W = timesTransposed(input, input);
  if (horizon === 'infinite') {
    while (A.some((row) => row.some((entry) => Math.abs(entry) > 1e-9))) {
      [W, A] = [timesTransposed(timesTransposed(A, W), A, W), timesTransposed(A, transposed(A))];
    }
  } else {
    for (let t = 1; t < horizon; t++) {
      input = timesTransposed(A, transposed(input));
      W = timesTransposed(input, input, W);
    }
  }
  return W.map((row, i) => row.map((entry, j) => (entry + W[j][i]) / 2));
}

/** NaN where doubles cannot tell. */
export function metricsOf(system, rows = toRows(system.A)) {
  const W = gramian(rows, system);
  const block = system.outputs?.map((i) => system.outputs.map((j) => W[i][j])) ?? W;
  const values = new EigenvalueDecomposition(block).realEigenvalues;
  const sure = values[0] > 1e-12 * values.at(-1) ? values : [NaN];
  const sum = (terms) => terms.reduce((a, b) => a + b);
  return {
    trace: sum(values),
    logdet: sum(sure.map(Math.log)),
    'trace-inverse': -sum(sure.map((value) => 1 / value)),
    'min-eigenvalue': sure[0],
  };
}

export function changed(system, changes) {
  const rows = toRows(system.A);
  for (const { source, target, delta } of changes) rows[target][source] += delta;
  return rows;
}

/** The metrics of every stable design on a grid: single edges, and pairs that split the budget. */
export function gridOf(system, budget, limit, splits) {
  const nodes = [...Array(system.A.rows).keys()];
  const edges = nodes.flatMap((source) =>
    nodes.filter((target) => target !== source).map((target) => ({ source, target })),
  );
  const measure = (changes) => {
    const rows = changed(system, changes);
    return growth(rows, system.time) <= limit ? [metricsOf(system, rows)] : [];
  };
  const weights = Array.from({ length: 41 }, (_, k) => (budget * (k - 20)) / 20);
  const shares = Array.from({ length: splits - 1 }, (_, k) => (budget * (k + 1)) / splits);
  const points = shares.flatMap((a) =>
    [a, -a].flatMap((x) => [
      [x, budget - a],
      [x, a - budget],
    ]),
  );
  return {
    singles: edges.flatMap((edge) => weights.flatMap((delta) => measure([{ ...edge, delta }]))),
    pairs: edges.flatMap((first, k) =>
      edges.slice(k + 1).flatMap((second) =>
        points.flatMap(([x, y]) =>
          measure([
            { ...first, delta: x },
            { ...second, delta: y },
          ]),
        ),
      ),
    ),
  };
}

// Plain, slow and independent of the engine: what the steering tests compare with.
import { Matrix as Dense, solve } from 'ml-matrix';
import { toRows } from '../../../src/linalg/matrix';
import { seededRandom } from '../../../src/network/random';

const dot = (a, b) => a.reduce((sum, x, k) => sum + x * b[k], 0);
export const plus = (a, b, factor) => a.map((x, k) => x + factor * b[k]);
export const rest = (system) => new Float64Array(system.A.rows);

export function randomTransition(system, seed) {
  const random = seededRandom(seed);
  const state = () => rest(system).map(() => 2 * random() - 1);
  return { start: state(), target: state() };
}

/** Runs the sampled input through the network: step by step, or by Runge–Kutta and Simpson. */
export function replay(system, start, { times, inputs }, { rho, penalty } = { rho: 1 }) {
  const [A, B, u] = [toRows(system.A), toRows(system.B), toRows(inputs)];
  const S = penalty && toRows(penalty.S);
  const f = (x, k) => A.map((row, node) => dot(row, x) + dot(B[node], u[k]));
  const penaltyAt = (x) => {
    const deviation = penalty && plus(x, penalty.reference, -1);
    return S ? S.reduce((sum, row, node) => sum + deviation[node] * dot(row, deviation), 0) : 0;
  };
  let [x, inputEnergy, stateCost] = [[...start], u[0].map(() => 0), 0];
  const spend = (k, duration) => (inputEnergy = plus(inputEnergy, u[k].map(square), duration));
  if (system.time === 'discrete') {
    for (let k = 0; k < u.length; k++) {
      if (k > 0) stateCost += penaltyAt(x);
      spend(k, 1);
      x = f(x, k);
    }
  } else {
    for (let k = 0, h = times[2]; k + 2 < u.length; k += 2) {
      const k1 = f(x, k);
      const x2 = plus(x, k1, h / 2);
      const k2 = f(x2, k + 1);
      const x3 = plus(x, k2, h / 2);
      const k3 = f(x3, k + 1);
      const x4 = plus(x, k3, h);
      const k4 = f(x4, k + 2);
      stateCost += (h / 6) * dot([x, x2, x3, x4].map(penaltyAt), [1, 2, 2, 1]);
      x = plus(x, plus(plus(k1, k4, 1), plus(k2, k3, 1), 2), h / 6);
      [1, 4, 1].forEach((weight, offset) => spend(k + offset, (weight * h) / 6));
    }
  }
  const energy = inputEnergy.reduce((sum, each) => sum + each);
  return { x, energy, inputEnergy, cost: stateCost + rho * energy };
}

const square = (x) => x * x;

/** The least cost in discrete time, as one quadratic programme in the whole input. */
export function leastCost(system, { start, target }, { rho, penalty }) {
  const [A, B, S] = [system.A, system.B, penalty.S].map((M) => new Dense(toRows(M)));
  const count = system.horizon * B.columns;
  // The state at each time is free + forced · u, and the cost is uᵀHu + 2gᵀu + constant.
  let [free, forced] = [Dense.columnVector([...start]), Dense.zeros(A.rows, count)];
  const [H, g] = [Dense.eye(count).mul(rho), Dense.zeros(count, 1)];
  let constant = 0;
  for (let t = 0; t < system.horizon; t++) {
    if (t > 0) {
      const deviation = Dense.sub(free, Dense.columnVector([...penalty.reference]));
      H.add(forced.transpose().mmul(S).mmul(forced));
      g.add(forced.transpose().mmul(S).mmul(deviation));
      constant += deviation.dot(S.mmul(deviation));
    }
    [free, forced] = [A.mmul(free), A.mmul(forced).setSubMatrix(B, 0, t * B.columns)];
  }
  const fixed = system.outputs ?? [...start.keys()];
  const C = forced.subMatrixRow(fixed);
  const conditions = Dense.zeros(count + fixed.length, count + fixed.length)
    .setSubMatrix(H, 0, 0)
    .setSubMatrix(C, count, 0)
    .setSubMatrix(C.transpose(), 0, count);
  const right = [
    ...g.to1DArray().map((entry) => -entry),
    ...fixed.map((node) => target[node] - free.get(node, 0)),
  ];
  const u = solve(conditions, Dense.columnVector(right)).subMatrix(0, count - 1, 0, 0);
  return u.dot(H.mmul(u)) + 2 * g.dot(u) + constant;
}

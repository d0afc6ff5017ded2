import { Matrix, SingularValueDecomposition, inverse } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { evaluate } from '../../../src/control/analysis';
import { boundCurves } from '../../../src/control/bounds/curves';
import { boundsReport } from '../../../src/control/bounds/report';
import { systemOf, withAddedWeight } from '../../../src/control/system';
import { scale } from '../../../src/linalg/entrywise';
import { fromRows, toRows } from '../../../src/linalg/matrix';
import { seededRandom } from '../../../src/network/random';
import { paperStemBud } from '../../../src/network/stem-bud';
import { seededSystem } from './seeded-system';

const rowOf = (table, id) => table.bounds.find((row) => row.id === id);

function cases(count) {
  return Array.from({ length: count }, (_, seed) => {
    const random = seededRandom(1000 + seed);
    const pick = (list) => list[Math.floor(random() * list.length)];
    const n = pick([2, 3, 5, 8]);
    const plain = seededSystem(seed, {
      n,
      density: pick([0, 0.3, 1]),
      radius: pick([0.1, 0.6, 0.97, 1.1]),
      signed: random() < 0.5,
      absolute: true,
      horizon: pick([n, 40, 'infinite']),
    });
    // Faint inputs put the trace below 1, where σ = 1.
    const system = { ...plain, B: scale(plain.B, pick([0.05, 0.4, 1, 20])) };
    const edge = { source: Math.floor(random() * n), target: Math.floor(random() * n) };
    return { system, edge, weight: pick([-3, -0.4, -0.02, 0.02, 0.4, 3]) * random() };
  });
}

describe('every bound holds wherever it is shown', () => {
  test('in the report', () => {
    const shown = new Map();
    for (const { system, edge, weight } of cases(400)) {
      const { before, after } = boundsReport(system, { edge, weight });
      for (const { actual, bounds } of [before, after]) {
        for (const row of bounds.filter(({ ok }) => ok)) {
          shown.set(row.id, (shown.get(row.id) ?? 0) + 1);
          expect(actual.trace.ok).toBe(true);
          for (const [bound, { ok, value }] of [
            [row.trace, actual.trace],
            [row.logdet, actual.logdet],
            [row.logdetMean, actual.logdet],
            [row.traceInverse, actual.traceInverse],
          ]) {
            if (ok) expect(bound).toBeGreaterThanOrEqual(value - 1e-9 * Math.abs(value));
          }
          expect(row.logdetMean).toBeLessThanOrEqual(row.logdet + 1e-9);
        }
      }
      const [paper, perEdge, pathSum] = after.bounds;
      if (paper.ok) expect(perEdge.trace).toBeLessThanOrEqual(paper.trace);
      if (perEdge.ok) expect(pathSum.trace).toBeLessThanOrEqual(perEdge.trace);
    }
    expect([...shown.values()].filter((times) => times > 100)).toHaveLength(5);
  });

  test.each(['trace', 'logdet', 'trace-inverse'])('on the curves of %s', (metric) => {
    let compared = 0;
    for (const [k, { system, edge }] of cases(80).entries()) {
      const objective = { metric, epsilon: k % 3 === 0 ? 0.5 : 0 };
      const weights = [-2, -0.3, 0, 0.1, 0.8];
      for (const { values, failed } of boundCurves(system, objective, edge, weights).curves ?? []) {
        expect(values.includes(null)).toBe(failed !== undefined);
        values.forEach((bound, w) => {
          const actual = evaluate(withAddedWeight(system, edge, weights[w]), objective);
          if (bound === null || !actual.ok) return;
          expect(bound).toBeGreaterThanOrEqual(actual.value - 1e-9 * Math.abs(actual.value));
          compared++;
        });
      }
    }
    expect(compared).toBeGreaterThan(300);
  });
});

test('the constants and bounds are those of their definitions', () => {
  const system = seededSystem(3, { n: 5, radius: 0.5, absolute: true, horizon: 9 });
  const [edge, weight] = [{ source: 3, target: 1 }, -0.2];
  const [A, B] = [system.A, system.B].map((matrix) => new Matrix(toRows(matrix)));
  const pathSums = (matrix) => inverse(Matrix.eye(5).sub(matrix));
  const X = pathSums(Matrix.abs(A));
  const gram = (matrix) => matrix.mmul(matrix.transpose());
  const H = gram(X.mmul(Matrix.abs(B)));
  const strongest = Matrix.sub(X, Matrix.diag(X.diag())).max();
  const gamma = Math.max(...gram(X.transpose()).diag());
  const gammaBar = Math.max(...H.diag());
  const beta = Math.max(2 * strongest, strongest + Math.sqrt(gamma));
  const [alpha, edgeAlpha] = [strongest, X.get(3, 1)].map((x) => 0.2 / (1 - 0.2 * x));
  const tau = (a) => (1 + a * beta) * H.trace() + a * a * gamma * gammaBar;
  const Y = pathSums(Matrix.abs(A).set(1, 3, Math.abs(A.get(1, 3)) + 0.2));
  const { norm2 } = new SingularValueDecomposition(A.clone().set(1, 3, A.get(1, 3) + weight));

  const { constants, before, after } = boundsReport(system, { edge, weight });
  const expected = { alpha, edgeAlpha, beta, gamma, gammaBar, maxWeight: 1 / strongest };
  for (const name in expected) expect(constants[name], name).toBeCloseTo(expected[name], 10);
  expect(rowOf(before, 'paper').trace).toBeCloseTo(H.trace(), 10);
  expect(rowOf(after, 'paper').trace).toBeCloseTo(tau(alpha), 10);
  expect(rowOf(after, 'paper').logdet).toBeCloseTo(10 * Math.log(tau(alpha) / Math.sqrt(5)), 10);
  expect(rowOf(after, 'paper').traceInverse).toBeCloseTo(-25 / tau(alpha), 10);
  expect(rowOf(after, 'per-edge').trace).toBeCloseTo(tau(edgeAlpha), 10);
  expect(rowOf(after, 'path-sum').trace).toBeCloseTo(gram(Y.mmul(Matrix.abs(B))).trace(), 10);
  expect(rowOf(after, 'earlier').trace).toBeCloseTo(gram(B).trace() / (1 - norm2 ** 2), 10);
});

describe('a failed assumption is named, and no bound is given', () => {
  const stemBud = systemOf(paperStemBud(2));
  const failure = (system, id, edge, weight) =>
    rowOf(boundsReport(system, { edge, weight }).after, id).problem?.message;
  const [inStem, inBud] = [
    { source: 0, target: 1 },
    { source: 2, target: 3 },
  ];

  test("past w_max only the edge's own bound is left", () => {
    expect(failure(stemBud, 'paper', inStem, 2)).toMatch(/w_max, 0\.902/);
    expect(failure(stemBud, 'per-edge', inStem, 2)).toBeUndefined();
    expect(failure(stemBud, 'per-edge', inBud, 50)).toMatch(/this edge’s guaranteed limit/);
  });

  test('a self-loop, continuous time, ρ(|A|) ≥ 1 and λ₁ ≥ 1', () => {
    expect(failure(stemBud, 'paper', { source: 1, target: 1 }, 0.1)).toMatch(/between two nodes/);
    expect(failure({ ...stemBud, time: 'continuous' }, 'paper', inStem, 0.1)).toMatch(/discrete/);
    const A = fromRows([
      [0.6, -0.7],
      [0.7, 0.6],
    ]);
    const rotation = { ...stemBud, A, B: fromRows([[1], [0]]) };
    expect(failure(rotation, 'paper', inStem, 0.01)).toMatch(/ρ\(\|A\|\) < 1/);
    expect(failure(rotation, 'earlier', inStem, 0.01)).toBeUndefined();
    expect(failure(stemBud, 'earlier', inStem, 0.01)).toMatch(/λ₁/);
  });

  test('an eigenvalue has no bound', () => {
    expect(boundCurves(stemBud, { metric: 'min-eigenvalue' }, inBud, [0]).ok).toBe(false);
  });
});

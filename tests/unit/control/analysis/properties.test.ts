import { Matrix } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { analysisOf } from '../../../../src/control/analysis';
import { add } from '../../../../src/linalg/entrywise';
import { fromRows, identity } from '../../../../src/linalg/matrix';
import { seededSystem } from '../seeded-system';
import { answer, differencedEcm, doubleSum, METRICS, plain } from './oracles';
import { plainGramian, plainMetric, relativeError } from './oracles';

const OBJECTIVES = [
  ...METRICS.map((metric) => ({ metric })),
  { metric: 'eigenvalue:2' },
  { metric: 'logdet', epsilon: 0.01 },
  { metric: 'trace-inverse', epsilon: 0.01 },
];
const SEEDS = [1, 2, 3];

// Between them they take every route: steps, doubling with increments, its limit, a series, Cayley.
describe.each([
  ['discrete', 3, 0.8],
  ['discrete', 11, 1.1],
  ['discrete', 45, 0.95],
  ['discrete', 300, 0.5],
  ['discrete', 'infinite', 0.9],
  ['continuous', 0.7, 0.8],
  ['continuous', 3, 1.5],
  ['continuous', 'infinite', 0.9],
])('%s time, horizon %s', (time, horizon, radius) => {
  function systemFrom(seed: number) {
    const { A, B } = seededSystem(seed, { n: 5, m: 3, radius, signed: seed > 1, horizon });
    return { A: time === 'continuous' ? add(A, identity(5), -1) : A, B, time, horizon };
  }

  test.each(SEEDS)('the ECM is half the slope of the metric (seed %d)', (seed) => {
    const system = systemFrom(seed);
    const analysis = analysisOf(system);
    const W = plainGramian(system);
    expect(relativeError(answer(analysis.gramian()).gramian, W)).toBeLessThan(1e-10);
    for (const objective of OBJECTIVES) {
      const { value } = answer(analysis.value(objective));
      expect(value / plainMetric(W, objective).value).toBeCloseTo(1, 7);
      const { ecm } = answer(analysis.centrality(objective));
      expect(relativeError(ecm, differencedEcm(system, objective))).toBeLessThan(1e-5);
    }
  });

  test.each(SEEDS)('the inputs’ parts add up, as matrices and as shares (seed %d)', (seed) => {
    const analysis = analysisOf(systemFrom(seed));
    for (const objective of OBJECTIVES) {
      const ecmOf = (inputs?: number[]) =>
        plain(answer(analysis.centrality(objective, inputs)).ecm);
      const parts = [ecmOf([0]), ecmOf([1]), ecmOf([2])];
      expect(relativeError(Matrix.add(parts[0], parts[2]), ecmOf([2, 0]))).toBeLessThan(1e-8);
      expect(relativeError(Matrix.add(parts[1], ecmOf([0, 2])), ecmOf())).toBeLessThan(1e-8);
      const { shares } = answer(analysis.inputShares(objective, { source: 1, target: 3 }));
      expect(relativeError([[...shares]], [parts.map((part) => part.get(3, 1))])).toBeLessThan(
        1e-7,
      );
    }
  });

  test.each(SEEDS)('renumbering the nodes only renumbers the ECM (seed %d)', (seed) => {
    const system = systemFrom(seed);
    const order = [3, 0, 4, 2, 1];
    const A = fromRows(plain(system.A).selection(order, order).to2DArray());
    const B = fromRows(plain(system.B).selection(order, [0, 1, 2]).to2DArray());
    const [before, after] = [analysisOf(system), analysisOf({ ...system, A, B })];
    for (const objective of OBJECTIVES) {
      expect(after.value(objective).value / before.value(objective).value).toBeCloseTo(1, 8);
      const moved = plain(before.centrality(objective).ecm).selection(order, order);
      expect(relativeError(after.centrality(objective).ecm, moved)).toBeLessThan(1e-8);
    }
  });
});

test.each([
  { n: 6, m: 2, horizon: 12 },
  { n: 7, m: 7, horizon: 23, radius: 1.05 },
  { n: 26, m: 9, horizon: 9, density: 0.1 },
])('the ECM is the paper’s double sum, for all inputs and for one: %o', (shape) => {
  const system = seededSystem(4, shape);
  const analysis = analysisOf(system);
  const second = plain(system.B).getColumnVector(1);
  for (const objective of OBJECTIVES) {
    const { P } = plainMetric(plainGramian(system), objective);
    const [all, one] = [analysis.centrality(objective), analysis.centrality(objective, [1])];
    expect(relativeError(answer(all).ecm, doubleSum(system, P))).toBeLessThan(1e-7);
    expect(relativeError(answer(one).ecm, doubleSum(system, P, second))).toBeLessThan(1e-7);
  }
});

test('another metric, or its ECM, keeps the Gramian', () => {
  const stages: string[] = [];
  const system = seededSystem(5, { n: 12, m: 8, signed: false, horizon: 6 });
  const analysis = analysisOf(system, (stage) => stages.push(stage));
  for (const objective of OBJECTIVES) answer(analysis.centrality(objective));
  answer(analysis.gramian());
  answer(analysis.spectrum());
  expect(stages.filter((stage) => stage === 'Gramian')).toHaveLength(1);
});

import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { evaluate } from '../../../src/control/analysis';
import { boundsReport } from '../../../src/control/bounds/report';
import { compareWithSearch, beforeChange } from '../../../src/control/search/first-order';
import { fitRational, fittedValue, polesOf } from '../../../src/control/search/rational-fit';
import { edgeAt, trialsOf } from '../../../src/control/search/trials';
import { stabilityOf } from '../../../src/control/stability/stability';
import { tablesCsv } from '../../../src/control/study/csv';
import { randomSystem } from '../../../src/control/study/random-system';
import { checkedSettings } from '../../../src/control/study/settings';
import { sixNodeTables } from '../../../src/control/study/six-node';
import { sixNodeRows } from '../../../src/control/study/six-node-rows';
import { studyNetwork } from '../../../src/control/study/study-network';
import { studyTables } from '../../../src/control/study/tables';
import { withTimeLeft } from '../../../src/control/study/time-left';
import { withAddedWeight } from '../../../src/control/system';

describe('the six-node tables', () => {
  const columns = sixNodeTables();

  test('give the printed values, but for one misprint', () => {
    const { structure, values } = sixNodeRows(columns);
    const differing = [...structure, ...values].flatMap(({ label, cells }) =>
      cells.flatMap(({ text, agrees }, junction) => (agrees ? [] : [[label, junction, text]])),
    );
    expect(differing).toEqual([['Log-det f_I', 4, '-2.345']]);
    expect(columns[4]).toMatchObject({ budLength: 3, kSub: 1, kSup: 2, sub: [1, 4], sup: [2, 5] });
    const weights = columns.map(({ weight }) => weight.toFixed(4));
    expect(weights).toEqual(['1.1000', '0.9137', '0.8930', '0.9049', '0.8217', '0.5445']);
  });

  test("tell the ring's two edges apart", () => {
    expect(columns[1].trace).toMatchObject({
      central: { source: 3, target: 4, value: expect.closeTo(11.691, 3) },
      exhaustive: { source: 2, target: 1, value: expect.closeTo(11.699, 3) },
    });
  });
});

describe('the estimate', () => {
  test('a rational function is recovered, with its poles', () => {
    const f = (x) => (x ** 5 - 3 * x * x + 7) / ((x - 4) * (x + 3) * (x - 6) * (x * x + 1));
    const xs = Array.from({ length: 30 }, (_, k) => -2 + k / 6);
    const fit = fitRational(xs, xs.map(f));
    expect(fittedValue(fit, 5)).toBeCloseTo(f(5), 5);
    expect(polesOf(fit)).toEqual([-3, 4, 6].map((pole) => expect.closeTo(pole, 5)));
  });

  test('it fits the 30 most central edges and is read at the bound for all edges', () => {
    const { system } = randomSystem(checkedSettings({ nodes: 16 }), 0);
    const estimateAt = (weight) => {
      const trials = trialsOf(system, { metric: 'trace' }, weight);
      return compareWithSearch(trials, beforeChange(trials), undefined, 1);
    };
    const { estimate, predicted } = estimateAt(0.1);
    expect(estimate.points).toHaveLength(30);
    const least = Math.min(...estimate.points.map(({ entry }) => predicted.data[entry]));
    expect(predicted.data.filter((gain, at) => at % 17 !== 0 && gain >= least)).toHaveLength(30);
    for (const { entry, bound, value } of estimate.points) {
      const { after } = boundsReport(system, { edge: edgeAt(entry, 16), weight: 0.1 });
      const [paper, , pathSum] = after.bounds;
      expect([estimate.globalBound, bound]).toEqual([paper.trace, pathSum.trace]);
      expect(value).toBeCloseTo(after.actual.trace.value, 10);
    }
    expect(estimate.value).toBe(fittedValue(estimate.fit, estimate.globalBound));
    expect(estimateAt(50).estimate.problem.message).toMatch(/w_max/);
  });
});

test("the time left follows each stage's own pace", () => {
  vi.useFakeTimers({ toFake: ['performance'] });
  onTestFinished(() => void vi.useRealTimers());
  const told = [];
  const report = withTimeLeft((stage) => told.push(stage));
  for (const [seconds, stage, fraction] of [
    [0, 'A', 0],
    [10, 'A', 0.25],
    [500, 'B', 0],
    [60, 'B', 0.1],
    [60, 'B', 0.001],
  ]) {
    vi.advanceTimersByTime(1000 * seconds);
    report(stage, fraction);
  }
  expect(told).toEqual([
    'A',
    'A, about 30 s left',
    'B',
    'B, about 9 min left',
    'B, about 33 h left',
  ]);
});

describe('the random study', () => {
  const settings = checkedSettings({ nodes: 14, inputs: 6, weights: [0.1, -0.2, 2], networks: 4 });
  const results = [0, 1, 2, 3].map((index) => studyNetwork(settings, index));

  test('draws the networks that its settings describe', () => {
    const { system, radius } = randomSystem(checkedSettings({}), 5);
    expect(radius > 0.85 && radius < 0.9).toBe(true);
    expect(stabilityOf(system.A, 'discrete').spectralRadius).toBeCloseTo(radius, 9);
    expect(system.A.data.filter((weight) => weight > 0).length / 9900).toBeCloseTo(0.35, 1);
    expect([system.B.cols, system.horizon, system.A.data[101]]).toEqual([30, 100, 0]);
  });

  test('f_EC and f_EX are those of finite differences and of brute force', () => {
    const { system } = randomSystem(settings, 2);
    const entries = [...Array(196).keys()].filter((entry) => entry % 15 !== 0);
    for (const metric of ['trace', 'logdet']) {
      const valuesAt = (weight) =>
        entries.map(
          (at) => evaluate(withAddedWeight(system, edgeAt(at, 14), weight), { metric }).value,
        );
      settings.weights.forEach((weight, w) => {
        const [nudged, values] = [valuesAt(1e-6 * weight), valuesAt(weight)];
        expect(results[2][metric][w]).toMatchObject({
          central: values[nudged.indexOf(Math.max(...nudged))],
          exhaustive: Math.max(...values),
        });
      });
    }
  });

  test('a seed gives the same tables in any order, and another seed gives others', () => {
    const shuffled = [3, 0, 2, 1].map((index) => studyNetwork(settings, index));
    expect(studyTables(settings, shuffled)).toEqual(studyTables(settings, results));
    expect(studyNetwork({ ...settings, seed: 2 }, 0).radius).not.toBe(results[0].radius);
  });

  test('the rows are the statistics that they name', () => {
    const paper = checkedSettings({ weights: [1, 0.7] });
    const made = [
      [-10, -8, -7, -7.5],
      [20, 21, 21, null],
    ].map(([initial, central, exhaustive, estimate], index) => {
      const column = [{ initial, central, exhaustive, estimate, crossesPole: false }, null];
      return {
        index,
        maxWeight: 4 + index,
        paperBound: 1,
        earlierBound: 2 * index,
        trace: column,
        logdet: column,
      };
    });
    const tables = studyTables(paper, made);
    const column = tables.trace.map(({ values }) => values[0]);
    expect(column).toEqual([15, 10, 0, 5, 0.5, 5, 20, 12.5, 1.5, 5, 5, 0, 50, 2, 1]);
    expect(tables.logdet[0]).toMatchObject({ values: [15, null], printed: ['553', null] });
    expect(tables).toMatchObject({ maxWeight: 4, traceBounds: { comparable: 2, paperTighter: 1 } });
    expect(tablesCsv(tables)).toContain('\ntrace,meanGain,1,1.5,1.63\ntrace,meanGain,0.7,,\n');
    expect(studyTables(settings, results).trace[0].printed).toEqual([null, null, null]);
  });

  test('an ill-conditioned network has no log-det, and keeps its trace', () => {
    const result = studyNetwork(checkedSettings({ nodes: 25, inputs: 1, weights: [0.2] }), 0);
    expect(result.logdet).toEqual([null]);
    expect(result.trace[0].exhaustive).toBeGreaterThan(result.trace[0].initial);
  });

  test.each([
    [{ nodes: 2 }, /number of nodes/],
    [{ nodes: 10, inputs: 11 }, /inputs must be a whole number from 1 to 10/],
    [{ density: 0 }, /density/],
    [{ radius: [0.9, 0.8] }, /smaller first/],
    [{ radius: [0.9, 1] }, /below 1/],
    [{ weights: [1, 1] }, /different/],
    [{ networks: 1.5 }, /whole number/],
    [{ nodes: 3, density: 1e-9 }, /no cycle/],
  ])('%o is refused', (given, message) => {
    expect(() => studyNetwork(checkedSettings(given), 0)).toThrow(message);
  });
});

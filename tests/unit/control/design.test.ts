import { describe, expect, test } from 'vitest';
import { centralityOf, goalOf, scoreOf, withInputs } from '../../../src/control/design/goal';
import { optimizeEdges } from '../../../src/control/design/optimize-edges';
import { uncheckedScore } from '../../../src/control/design/scoring';
import { tradeOff } from '../../../src/control/design/trade-off';
import { fromRows, toRows } from '../../../src/linalg/matrix';
import { InputError } from '../../../src/network/input-error';
import { changed, growth, metricsOf, randomSystem } from './design-oracle';

const QUICK = { thoroughness: 0.05, seconds: Infinity };
const design = (system, { metric = 'trace', ...rest }) =>
  optimizeEdges(system, { objective: { metric }, edges: 3, budget: 1, ...rest }, undefined, QUICK);
const weightOf = (system, { source, target }) => toRows(system.A)[target][source];
const systemFrom = (A, B, horizon) => ({
  A: fromRows(A),
  B: fromRows(B),
  time: 'discrete',
  horizon,
});
const line = systemFrom(
  [
    [0, 0, 0],
    [0.3, 0, 0],
    [0, 0.7, 0],
  ],
  [[1], [0], [0]],
  3,
);

describe('constraints', () => {
  const system = randomSystem(11, { size: 6 });

  test.each([1, 2, 3, 4])('all hold together, seed %i', (seed) => {
    const network = randomSystem(seed, { size: 7, radius: 0.9, signed: seed % 2 === 0 });
    const request = { edges: 5, budget: 1.3, cap: 0.3, maxRadius: 0.92, keepSigns: true };
    const { changes, gains, before, after } = design(network, { ...request, minimize: seed > 2 });
    expect(changes.length).toBeGreaterThan(2);
    expect(changes.length).toBeLessThanOrEqual(5);
    expect(changes.reduce((sum, { delta }) => sum + Math.abs(delta), 0)).toBeLessThanOrEqual(1.3);
    expect(growth(changed(network, changes))).toBeLessThanOrEqual(0.92);
    for (const change of changes) {
      const weight = weightOf(network, change);
      expect(Math.abs(change.delta)).toBeLessThanOrEqual(0.3);
      expect((weight || seed % 2) * (weight + change.delta)).toBeGreaterThanOrEqual(0);
    }
    expect(gains).toEqual(gains.toSorted((a, b) => a - b));
    expect(gains.at(-1)).toBe(Math.abs(after.value - before.value));
  });

  test.each(['existing', 'new'])('only %s edges', (only) => {
    const { changes } = design(system, { only, metric: 'logdet', cap: 0.4 });
    const kinds = changes.map((change) => (weightOf(system, change) ? 'existing' : 'new'));
    expect(kinds).toEqual([only, only, only]);
  });

  test('locked edges stay, and self-loops change only when allowed', () => {
    const locked = design(system, {}).changes;
    const { changes } = design(system, { locked });
    const name = ({ source, target }) => `${source}>${target}`;
    expect(changes.length).toBeGreaterThan(0);
    expect(changes.map(name).filter((edge) => locked.map(name).includes(edge))).toEqual([]);
    const alone = systemFrom([[0.2]], [[1]], 'infinite');
    expect(design(alone, {}).warnings[0]).toMatch(/no edge/);
    expect(design(alone, { selfLoops: true }).changes[0].delta).toBeCloseTo(0.79, 8);
  });

  test('a symmetric change counts once and keeps the network undirected', () => {
    const rows = toRows(system.A);
    const A = fromRows(rows.map((row, i) => row.map((weight, j) => (weight + rows[j][i]) / 4)));
    const found = design({ ...system, A }, { symmetric: true, edges: 2, budget: 0.2, cap: 0.1 });
    expect(found.changes.map(({ delta }) => Math.abs(delta).toFixed(6))).toEqual(
      Array(4).fill('0.100000'),
    );
    const after = changed({ A }, found.changes);
    expect(after).toEqual(after.map((row, i) => row.map((_, j) => after[j][i])));
  });

  test.each([0.995, 1.2])('a network at radius %f may keep it but not pass it', (radius) => {
    const network = randomSystem(5, { radius });
    const { changes, before, after, warnings } = design(network, {});
    expect(after.value).toBeGreaterThan(before.value);
    expect(growth(changed(network, changes))).toBeLessThanOrEqual(radius + 1e-12);
    expect(warnings.join()).toMatch(radius > 1 ? /unstable/ : /past the limit/);
  });

  test('at its limit, a network is not offered a change the size of a rounding error', () => {
    const pair = systemFrom(
      [
        [0, 0.995],
        [0.995, 0],
      ],
      [[1], [0]],
      2,
    );
    const { changes, warnings } = design(pair, { edges: 1, budget: 0.5 });
    expect(changes).toEqual([]);
    expect(warnings[0]).toMatch(/No allowed change/);
  });

  test.each([1e-9, 1e9])('a budget of %d is used as far as it can be', (budget) => {
    const network = randomSystem(6, { signed: false, horizon: 'infinite' });
    const { changes, before, after } = design(network, { budget });
    expect(after.value).toBeGreaterThan(before.value);
    expect(growth(changed(network, changes))).toBeLessThanOrEqual(0.99);
  });
});

describe('beyond first order', () => {
  test('an edge of zero gradient is found in a network too large to try every edge', () => {
    const size = 60;
    const A = toRows(randomSystem(7, { size, density: 0.05, signed: false, radius: 0.5 }).A);
    // No input reaches the last two nodes, and the edge between them amplifies thirtyfold.
    for (const node of [58, 59]) A.forEach((row, k) => (row[node] = A[node][k] = 0));
    A[59][58] = 30;
    const system = systemFrom(
      A,
      A.map((_, node) => [Number(node === 0)]),
      20,
    );
    const { ecm } = centralityOf(goalOf(system, { objective: { metric: 'trace' } }), system.A);
    expect(ecm.data[58 * size]).toBe(0);
    const { changes } = design(system, { edges: 1 });
    expect(changes.map(({ source, target }) => [source, target])).toEqual([[0, 58]]);
  });

  test('at the radius limit, where every edge of large gradient is barred, another is found', () => {
    const system = randomSystem(12, {
      size: 30,
      inputs: 30,
      signed: false,
      radius: 0.995,
      horizon: 4,
    });
    const { changes, before, after } = design(system, { metric: 'logdet', edges: 1 });
    expect(changes[0].delta).toBeLessThan(0);
    expect(after.value - before.value).toBeGreaterThan(0.5);
    expect(growth(changed(system, changes))).toBeLessThanOrEqual(0.995 + 1e-12);
  });

  test('lowering log-det stops short of cutting the network, at a value that can be checked', () => {
    const { changes, after, warnings } = design(line, {
      metric: 'logdet',
      minimize: true,
      edges: 1,
    });
    const A = changed(line, changes);
    expect(after.value).toBeLessThan(-60);
    expect(after.value).toBeCloseTo(Math.log(A[1][0] ** 4 * A[2][1] ** 2), 6);
    expect(warnings.join()).toMatch(/almost uncontrollable/);
  });

  test('lowering the trace removes an edge exactly', () => {
    const { changes, after } = design(line, { minimize: true });
    expect(changes).toEqual([{ source: 0, target: 1, delta: -0.3 }]);
    expect(after.value).toBe(1);
  });
});

test.each([
  { horizon: 1 },
  { horizon: 11, radius: 1.2 },
  { horizon: 'infinite', radius: 0.99 },
  { time: 'continuous', horizon: 0.01 },
  { time: 'continuous', horizon: 7, radius: 1.3 },
  { time: 'continuous', horizon: 'infinite' },
])('the quick score that weeds out trials agrees with the engine: %o', (options) => {
  const system = randomSystem(10, { inputs: 3, ...options });
  for (const metric of ['trace', 'logdet', 'trace-inverse', 'min-eigenvalue', 'eigenvalue:2']) {
    const goal = goalOf(system, { objective: { metric, epsilon: 1e-4 } });
    expect(uncheckedScore(goal, system.A).value / scoreOf(goal, system.A).value).toBeCloseTo(1, 8);
  }
});

describe('attackers', () => {
  const system = randomSystem(8, { size: 6, inputs: 3 });
  const attackers = { inputs: [2], objective: { metric: 'trace' }, weight: 2 };
  const aim = { objective: { metric: 'logdet' }, attackers };
  const sides = (rows) => [
    metricsOf(
      withInputs(system, (input) => input < 2),
      rows,
    ).logdet,
    metricsOf(
      withInputs(system, (input) => input === 2),
      rows,
    ).trace,
  ];
  const score = (changes) =>
    sides(changed(system, changes)).reduce((ours, theirs) => ours - 2 * theirs);

  test('the score and its ECM are the weighted differences', () => {
    const { changes, before, after } = design(system, { metric: 'logdet', attackers });
    expect(before.value).toBeCloseTo(score([]), 8);
    expect(after.value).toBeCloseTo(score(changes), 8);
    expect(after.value).toBeGreaterThan(before.value);
    const { ecm } = centralityOf(goalOf(system, aim), system.A);
    const nudged = (delta) => score([{ source: 2, target: 4, delta }]);
    expect(2 * ecm.data[4 * 6 + 2]).toBeCloseTo((nudged(1e-5) - nudged(-1e-5)) / 2e-5, 5);
  });

  test('along the trade-off, holding the attackers down costs control', () => {
    const points = tradeOff(system, { ...aim, edges: 2, budget: 0.5 }, undefined, QUICK);
    const rising = (values) => values.toSorted((a, b) => a - b);
    const [ours, theirs] = ['control', 'attackers'].map((side) => points.map((p) => p[side].value));
    expect(points.length).toBeGreaterThan(2);
    expect([ours, theirs]).toEqual([rising(ours), rising(theirs)]);
  });
});

describe('what cannot be done is said', () => {
  test('an undefined metric is refused by its cause, and W + εI is the way out', () => {
    const cut = systemFrom(
      [
        [0, 0],
        [0, 0],
      ],
      [[1], [0]],
      2,
    );
    expect(design(cut, { metric: 'logdet' }).problem.kind).toBe('uncontrollable');
    const { changes } = design(cut, { objective: { metric: 'logdet', epsilon: 1e-6 } });
    expect(changes).toMatchObject([{ source: 0, target: 1 }]);
    const unstable = randomSystem(9, { radius: 1.1, horizon: 'infinite' });
    expect(design(unstable, {}).problem.kind).toBe('unstable');
  });

  test.each([
    { edges: 0 },
    { edges: 1.5 },
    { edges: 1e6 },
    { budget: 0 },
    { budget: NaN },
    { budget: undefined },
    { cap: -1 },
    { maxRadius: 1 },
    { only: 'old' },
  ])('%o is refused', (request) => {
    expect(() => design({ ...line, horizon: 'infinite' }, request)).toThrow(InputError);
  });
});

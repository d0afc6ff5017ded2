import { describe, expect, test } from 'vitest';
import { analysisOf } from '../../../../src/control/analysis';
import { analyze } from '../../../../src/api/commands/analyze';
import { fromRows, identity, toRows, zeros } from '../../../../src/linalg/matrix';
import { fromSketch } from '../../../../src/network/sketch';
import { seededSystem } from '../seeded-system';
import { answer, METRICS, relativeError } from './oracles';

const [TRACE, LOGDET, INVERSE, SMALLEST] = METRICS.map((metric) => ({ metric }));

const of = (A, B, horizon, time = 'discrete') =>
  analysisOf({ A: fromRows(A), B: fromRows(B), horizon, time });
const kindOf = (outcome) => outcome.problem?.kind;
const square = (n, entry) =>
  Array.from({ length: n }, (_, r) => Array.from({ length: n }, (_, c) => entry(r, c)));
const line = (n, weight) => square(n, (r, c) => (r === c + 1 ? weight : 0));
const ring = (n, weight) => square(n, (r, c) => (r === (c + 1) % n ? weight : 0));
const first = (n) => Array.from({ length: n }, (_, r) => [+(r === 0)]);
const every = (n) => toRows(identity(n));

describe('zeros are exact', () => {
  test.each(METRICS)('only a line’s own edges have centrality (%s)', (metric) => {
    const { ecm } = answer(of(line(6, 0.7), first(6), 12).centrality({ metric }));
    expect(toRows(ecm).map((row) => row.map(Math.sign))).toEqual(line(6, 1));
  });

  test('an edge from a node that no input reaches has none', () => {
    const A = square(4, (r, c) => (r === 3 ? 0 : Math.sin(3 * r + c + 1) / 3));
    const { ecm } = answer(of(A, first(4), 'infinite').centrality(TRACE));
    expect(toRows(ecm).map((row) => row.map(Boolean))).toEqual(square(4, (_, c) => c < 3));
  });

  test.each([1, 5, 'infinite'])('a network without edges has none, at horizon %s', (horizon) => {
    const analysis = of(
      square(3, () => 0),
      every(3),
      horizon,
    );
    expect(analysis.value(TRACE)).toMatchObject({ value: 3, digits: 14 });
    expect(analysis.value(LOGDET)).toMatchObject({ value: 0, digits: 14 });
    for (const objective of [TRACE, LOGDET, INVERSE]) {
      expect(analysis.centrality(objective)).toEqual({ ok: true, ecm: zeros(3), digits: 14 });
    }
  });

  test('a log-det of 0 is told from one that is nearly 0', () => {
    // W = diag(1, a², a²b²).
    const logdet = (a, b) =>
      of(
        [
          [0, 0, 0],
          [a, 0, 0],
          [0, b, 0],
        ],
        first(3),
        3,
      ).value(LOGDET);
    expect(logdet(1, 1)).toMatchObject({ value: 0, digits: 14 });
    expect(logdet(0.1, 100)).toMatchObject({ value: 0, digits: 14 });
    expect(logdet(0.1, 100.00000000001).value / 2e-13).toBeCloseTo(1, 8);
  });
});

describe('what is tiny is not called zero', () => {
  test('a log-det that the horizon leaves just short of 0', () => {
    // W = 0.8²·Σ 0.6²ᵗ = 1 − 0.36ᵀ.
    expect(of([[0.6]], [[0.8]], 200).value(LOGDET).value / -(0.36 ** 200)).toBeCloseTo(1, 8);
    expect(of([[0.6]], [[0.8]], 'infinite').value(LOGDET)).toMatchObject({ value: 0, digits: 14 });
  });

  test('a large network’s log-det of 0 claims digits only where it is proved', () => {
    const logdet = (gain) => {
      const B = square(300, (r, c) => (r === c ? gain ** (r % 2 ? 1 : -1) : 0));
      return of(line(300, 0), B, 2).value(LOGDET);
    };
    expect(logdet(1)).toEqual({ ok: true, value: 0, digits: 14 });
    expect(logdet(2)).toEqual({ ok: true, value: 0, digits: 0 });
  });

  test('an ECM of 1e-40', () => {
    // W = I + AAᵀ, so Θ = σ·uvᵀ for A's smallest singular value σ, which is 0.99·0.1ⁿ.
    const A = square(40, (r, c) => (r === c ? 0.1 : +(r === c + 1)));
    const { ecm } = answer(of(A, every(40), 2).centrality(SMALLEST));
    expect(Math.hypot(...ecm.data) / 0.99e-40).toBeCloseTo(1, 8);
  });
});

describe('extreme scales', () => {
  test.each([1e-100, 1e-9, 1e9, 1e100])('the log-det of a line of weights %d', (weight) => {
    const analysis = of(line(8, weight), first(8), 8);
    expect(answer(analysis.value(LOGDET)).value / Math.log(weight)).toBeCloseTo(56, 8);
    const expected = square(8, (r, c) => (r === c + 1 ? (8 - r) / weight : 0));
    expect(relativeError(answer(analysis.centrality(LOGDET)).ecm, expected)).toBeLessThan(1e-8);
  });

  test('a trace that overflows is refused, and the log-det is still given', () => {
    const analysis = of([[10]], [[1]], 1000);
    expect(kindOf(analysis.value(TRACE))).toBe('overflow');
    expect(kindOf(analysis.gramian())).toBe('overflow');
    expect(analysis.value(LOGDET).value).toBeCloseTo(2000 * Math.LN10 - Math.log(99), 8);
  });

  test('a million steps of a rotation, which never dies out', () => {
    const analysis = of(ring(40, 1), first(40), 1e6);
    expect(analysis.value(TRACE).value).toBeCloseTo(1e6, 4);
    expect(analysis.value(LOGDET).value).toBeCloseTo(40 * Math.log(1e6 / 40), 7);
    // Scaling every weight by s makes the trace Σ s²ᵗ, so the edges' centralities add up to Σ t.
    const { ecm } = answer(analysis.centrality(TRACE));
    expect(ecm.data.reduce((sum, x) => sum + x) / (0.5e6 * (1e6 - 1))).toBeCloseTo(1, 8);
  });

  test('a million steps of a stable network are its limit, and take little memory', () => {
    const system = seededSystem(1, { n: 150, m: 150, signed: false, radius: 0.99, horizon: 1e6 });
    const before = process.memoryUsage().arrayBuffers;
    const long = analysisOf(system);
    const limit = analysisOf({ ...system, horizon: 'infinite' }).centrality(LOGDET);
    expect(relativeError(answer(long.centrality(LOGDET)).ecm, limit.ecm)).toBeLessThan(1e-9);
    // Keeping every state would take 180 GB.
    expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(1e8);
  });
});

describe('a refusal names its cause', () => {
  test('no nodes, no inputs, no such eigenvalue', () => {
    expect(kindOf(of([], [], 3).centrality(TRACE))).toBe('empty');
    expect(kindOf(of([[0.5]], [[]], 3).gramian())).toBe('no-inputs');
    expect(kindOf(of([[0.5]], [[1]], 3).value({ metric: 'eigenvalue:2' }))).toBe(
      'no-such-eigenvalue',
    );
  });

  test.each([
    ['growing', ring(3, 1.01), 'discrete'],
    ['on the margin', ring(3, 1), 'discrete'],
    ['growing where no input reaches', square(3, (r, c) => (r === c ? r : 0)), 'discrete'],
    ['an integrator', line(3, 1), 'continuous'],
    ['a Laplacian', square(3, (r, c) => (r === c ? -0.2 : 0.1)), 'continuous'],
  ])('%s: no infinite horizon, but any finite one', (_, A, time) => {
    for (const metric of METRICS) {
      expect(kindOf(of(A, first(3), 'infinite', time).centrality({ metric }))).toBe('unstable');
    }
    answer(of(A, first(3), 5, time).centrality(TRACE));
  });

  test('a horizon that is too short is not called uncontrollable', () => {
    expect(of(line(5, 0.5), first(5), 3).value(LOGDET).problem).toEqual({
      kind: 'short-horizon',
      message: expect.stringContaining('need 5 steps'),
    });
  });

  test('a repeated eigenvalue has a value but no ECM, and a nearly repeated one has both', () => {
    const A = square(5, (r, c) => ([1, 4].includes(Math.abs(r - c)) ? 0.3 : 0));
    const tied = of(A, every(5), 'infinite');
    const eigenvalue = 0.6 * Math.cos(0.4 * Math.PI);
    expect(tied.value(SMALLEST).value).toBeCloseTo(1 / (1 - eigenvalue ** 2), 12);
    expect(kindOf(tied.centrality(SMALLEST))).toBe('repeated-eigenvalue');
    answer(tied.centrality({ metric: 'eigenvalue:1' }));
    A[1][0] += 1e-14;
    expect(answer(of(A, every(5), 'infinite').centrality(SMALLEST)).digits).toBeGreaterThan(7);
  });

  test('past the ladder’s reach there is no number, but the trace and W + εI remain', () => {
    const analysis = analysisOf(seededSystem(2, { n: 400, m: 1, density: 0.02, horizon: 400 }));
    expect(kindOf(analysis.value(LOGDET))).toBe('ill-conditioned');
    answer(analysis.value(TRACE));
    answer(analysis.value({ metric: 'logdet', epsilon: 1e-6 }));
  });

  test('W + εI has every metric where W is singular', () => {
    const analysis = of(line(3, 0), first(3), 4);
    expect(kindOf(analysis.value(LOGDET))).toBe('uncontrollable');
    const value = (objective) => analysis.value({ ...objective, epsilon: 1e-30 }).value;
    expect(value(LOGDET)).toBeCloseTo(-60 * Math.LN10, 10);
    expect(value(INVERSE) / -2e30).toBeCloseTo(1, 12);
    expect(value(SMALLEST)).toBe(1e-30);
  });

  test('past the limits', async () => {
    const network = (n, horizon) =>
      fromSketch({ name: '', positions: Array(n).fill({}), arcs: [], inputs: [1], horizon });
    await expect(analyze(network(2001, 2))).rejects.toThrow('the limit is 2,000');
    await expect(analyze(network(2, 1e6 + 1))).rejects.toThrow('the limit is 1,000,000');
    expect((await analyze(network(2, 1e6))).value).toBe(1);
  });
});

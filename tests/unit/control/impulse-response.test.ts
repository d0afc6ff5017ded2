import { describe, expect, test } from 'vitest';
import { impulseResponse, stateAfterImpulse } from '../../../src/control/impulse-response';
import { fromRows } from '../../../src/linalg/matrix';

function respond(rows, time, horizon) {
  const b = rows.map((_, node) => Number(node === 0));
  const system = { A: fromRows(rows), B: fromRows(b.map((gain) => [gain])), time, horizon };
  return { system, ...impulseResponse(system, Float64Array.from(b)) };
}

const ring = (forth, back) => [
  [0, back],
  [forth, 0],
];

describe('in discrete time', () => {
  test('follows the edges forward, for as many steps as the Gramian has terms', () => {
    const { system, times, states, endsEarly } = respond(ring(2, -0.5), 'discrete', 14);
    expect(times).toEqual([...Array(14).keys()]);
    expect(states.slice(0, 4).flatMap((x) => [...x])).toEqual([1, 0, 0, 2, -1, 0, 0, -2]);
    expect(endsEarly).toBeUndefined();
    expect([...stateAfterImpulse(system, 3)]).toEqual([0, -2]);
  });

  test('paths that cancel give zero, and not their rounding', () => {
    const A = [
      [0, 0, 0, 0],
      [0.1, 0, 0, 0],
      [0.3, 0, 0, 0],
      [0, 3, -1, 0],
    ];
    expect(0.1 * 3 - 0.3).not.toBe(0);
    expect(respond(A, 'discrete', 4).states[2][3]).toBe(0);
  });

  test('says why it ends before the horizon', () => {
    expect(respond(ring(0.5, 0.5), 'discrete', 'infinite').endsEarly).toBe('settled');
    expect(respond(ring(1, 1), 'discrete', 'infinite').endsEarly).toBe('too long');
    expect(respond(ring(3, 3), 'discrete', 100).endsEarly).toBe('diverged');
    const overflowing = respond(ring(1e200, 1e200), 'discrete', 100);
    expect(overflowing).toMatchObject({ times: [0, 1], endsEarly: 'diverged' });
  });

  test('a slow decay is not called settled', () => {
    expect(respond([[0.9999]], 'discrete', 'infinite').endsEarly).toBe('too long');
  });
});

describe('in continuous time', () => {
  const oscillator = (rate) => [
    [-0.2, -rate],
    [rate, -0.2],
  ];
  const oscillation = (rate) => (t) => Math.exp(-0.2 * t) * Math.sin(rate * t);
  const stiff = [
    [-1e4, 0],
    [1e4, -1],
  ];
  const stiffResponse = (t) => (1e4 / 9999) * (Math.exp(-t) - Math.exp(-1e4 * t));

  test.each([
    ['an oscillation', oscillator(3), 10, oscillation(3), undefined],
    ['a stiff system', stiff, 3, stiffResponse, undefined],
    ['an infinite horizon', stiff, 'infinite', stiffResponse, 'settled'],
    ['a very fast oscillation', oscillator(1e4), 10, oscillation(1e4), 'too long'],
    ['an integrator', ring(1, 0), 'infinite', (t) => t, 'diverged'],
  ])('%s is right at the samples and close between them', (_, A, horizon, truth, ending) => {
    const { times, states, endsEarly } = respond(A, 'continuous', horizon);
    expect(endsEarly).toBe(ending);
    if (!ending) expect(times.at(-1)).toBe(horizon);
    const peak = Math.max(...times.map(truth));
    for (let k = 1; k < times.length; k++) {
      expect(Math.abs(states[k][1] - truth(times[k]))).toBeLessThan(1e-9 * peak);
      const chord = (states[k - 1][1] + states[k][1]) / 2;
      expect(Math.abs(chord - truth((times[k - 1] + times[k]) / 2))).toBeLessThan(0.005 * peak);
    }
  });

  test('a network without edges holds its state', () => {
    const { states } = respond([[0]], 'continuous', 'infinite');
    expect(states.every(([x]) => x === 1)).toBe(true);
  });
});

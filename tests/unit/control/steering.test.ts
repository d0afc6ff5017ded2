import { readFileSync } from 'node:fs';
import { EigenvalueDecomposition } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { analysisOf } from '../../../src/control/analysis';
import { reachableEllipse } from '../../../src/control/steering/ellipse';
import { inputFromCostate } from '../../../src/control/steering/controllability-matrix';
import { steer } from '../../../src/control/steering/steer';
import { steerToDirection } from '../../../src/control/steering/steer-to-direction';
import { discretize } from '../../../src/control/steering/discretize';
import { systemOf } from '../../../src/control/system';
import { fromRows, toRows } from '../../../src/linalg/matrix';
import { randomSystem } from './design-oracle';
import { plus, randomTransition, replay, rest } from './steering-oracle';

const reference = (name) =>
  JSON.parse(readFileSync(new URL(`../../reference/${name}.json`, import.meta.url), 'utf8'));

function expectArrival(system, transition, tolerance, steering = steer(system, transition)) {
  const { energy, trajectory } = steering;
  const replayed = replay(system, transition.start, trajectory);
  expect(Math.hypot(...plus(replayed.x, transition.target, -1))).toBeLessThan(tolerance);
  expect(Math.abs(replayed.energy / energy.value - 1)).toBeLessThan(tolerance);
  expect(trajectory.error).toBeLessThan(tolerance);
  return energy.value;
}

describe('simulating the input reaches the target with the stated energy', () => {
  test.each([
    [{ horizon: 8 }, 1e-9],
    [{ horizon: 8, radius: 1.3 }, 1e-9],
    [{ horizon: 'infinite' }, 1e-6],
    [{ size: 40, inputs: 10, horizon: 60, density: 0.1 }, 1e-8],
    [{ time: 'continuous', horizon: 3 }, 1e-6],
    [{ time: 'continuous', horizon: 2, radius: 1.6 }, 1e-6],
    [{ time: 'continuous', horizon: 'infinite' }, 1e-4],
  ])('%o', (options, tolerance) => {
    for (const seed of options.size ? [1] : [1, 2, 3]) {
      const system = randomSystem(seed, options);
      expectArrival(system, randomTransition(system, seed), tolerance);
    }
  });

  test('the input comes out the same from the costate, as it does when K is too large to hold', () => {
    const system = randomSystem(1, { horizon: 8 });
    const transition = { ...randomTransition(system, 1), start: rest(system) };
    const { costate } = analysisOf(system).minimumEnergy(transition.target);
    const { data } = inputFromCostate(discretize(system), costate);
    expect([...data]).toEqual(
      [...steer(system, transition).trajectory.inputs.data].map((u) => expect.closeTo(u, 8)),
    );
  });

  test('at a condition of 1e21, where inverting W gives nonsense', () => {
    const system = systemOf(reference('ill-conditioned/one-input-15').network);
    expectArrival(system, { ...randomTransition(system, 1), start: rest(system) }, 1e-4);
  });

  test('past that the energy stands, and the input is withheld', () => {
    const system = systemOf(reference('ill-conditioned/one-input-30').network);
    const { energy, trajectory } = steer(system, randomTransition(system, 1));
    expect(energy.value).toBeGreaterThan(1e30);
    expect(trajectory.problem.kind).toBe('ill-conditioned');
  });

  test('staying at rest is free', () => {
    const system = randomSystem(1);
    const { energy, trajectory } = steer(system, { start: rest(system), target: rest(system) });
    expect([energy.value, trajectory.error]).toEqual([0, 0]);
  });
});

describe('an uncontrollable network', () => {
  // A hub drives two leaves, so that the second is always twice the first.
  const A = fromRows([
    [0, 0, 0],
    [0.3, 0, 0],
    [0.6, 0, 0],
  ]);
  const star = (time) => ({ A, B: fromRows([[1], [0], [0]]), time, horizon: 3 });
  const to = (...target) => ({ start: new Float64Array(3), target: Float64Array.from(target) });

  test.each(['discrete', 'continuous'])('reaches what it can, in %s time', (time) => {
    const energy = expectArrival(star(time), to(0, 0.3, 0.6), 1e-7);
    // In continuous time, a double integrator moved by 1 from rest to rest: 12 / T³.
    expect(energy).toBeCloseTo(time === 'discrete' ? 1 : 12 / 27, 7);
    expectArrival(star(time), steerToDirection(star(time), 'hardest').transition, 1e-7);
  });

  test('explains a target out of reach, and offers the nearest one', () => {
    const { problem, nearest } = steer(star('discrete'), to(1, 1, 0));
    expect(problem.kind).toBe('uncontrollable');
    expect(nearest.nodes).toEqual([1, 2]);
    [1, 0.2, 0.4].forEach((value, node) => expect(nearest.state[node]).toBeCloseTo(value, 12));
    expectArrival(star('discrete'), to(...nearest.state), 1e-9);
    expect(steer({ ...star('discrete'), horizon: 1 }, to(0, 1, 2)).problem.kind).toBe(
      'short-horizon',
    );
  });
});

describe('the easiest direction always has an answer', () => {
  function expectEasiest(system) {
    const { transition, steering } = steerToDirection(system, 'easiest');
    const energy = expectArrival(system, transition, 1e-5, steering);
    const W = toRows(analysisOf(system).gramian().gramian);
    const { realEigenvalues } = new EigenvalueDecomposition(W, { assumeSymmetric: true });
    expect(energy * Math.max(...realEigenvalues)).toBeCloseTo(1, 9);
    expect(Math.hypot(...transition.target)).toBeCloseTo(1, 12);
    return transition.target;
  }

  /** Node 0 is cut off from the input, which is at node 1. */
  function withNodeCutOff({ A, B, ...timing }) {
    const rows = toRows(A).map((row) => [0.1, ...row]);
    const first = [-0.5, ...rows.map(() => 0)];
    return { ...timing, A: fromRows([first, ...rows]), B: fromRows([[0], ...toRows(B)]) };
  }

  test.each([
    { horizon: 80 },
    { horizon: 20 },
    { horizon: 80, radius: 1.5 },
    { horizon: 'infinite' },
    { time: 'continuous', horizon: 2 },
    { time: 'continuous', horizon: 10, radius: 2 },
    { time: 'continuous', horizon: 'infinite', radius: 0.5 },
  ])('with one input to 40 nodes, controllable or not: %o', (options) => {
    const system = randomSystem(1, { size: 40, inputs: 1, signed: false, ...options });
    expectEasiest(system);
    expect(expectEasiest(withNodeCutOff(system))[0]).toBe(0);
  });

  test.each(['discrete', 'continuous'])('when several are equally easy, in %s time', (time) => {
    const B = fromRows([
      [1, 0],
      [0, 1],
      [0, 0],
    ]);
    expectEasiest({
      A: fromRows([
        [0, 0, 0],
        [0, 0, 0],
        [0, 0, 0],
      ]),
      B,
      time,
      horizon: 3,
    });
  });

  test('and its energy stands when the trajectory is too long to show', () => {
    const system = {
      A: fromRows([
        [0.5, 0],
        [0, 0.5],
      ]),
      B: fromRows([[1], [0]]),
    };
    const { steering } = steerToDirection({ ...system, time: 'discrete', horizon: 1e6 }, 'easiest');
    expect(steering.energy.value).toBeCloseTo(0.75, 12);
    expect(steering.trajectory.problem.kind).toBe('not-applicable');
  });
});

describe('what the metrics mean', () => {
  test.each([
    'analyze/signed-with-loops',
    'continuous/stable-finite',
    'ill-conditioned/one-input-15',
  ])('the extreme directions cost the reciprocals of the extreme eigenvalues: %s', (name) => {
    const system = systemOf(reference(name).network);
    const { values } = analysisOf(system).spectrum();
    const cost = (direction) => steerToDirection(system, direction).steering;
    expect(cost('easiest').energy.value * values[0]).toBeCloseTo(1, 5);
    expect(cost('hardest').energy.value * values.at(-1)).toBeCloseTo(1, 5);
  });

  test('the ellipse is the two nodes’ block of the Gramian', () => {
    const { network, expected } = reference('analyze/signed-with-loops');
    const { major, minor, angle } = reachableEllipse(systemOf(network), [3, 1]);
    const [c, s, a, b] = [Math.cos(angle), Math.sin(angle), major.value ** 2, minor.value ** 2];
    expect(a * c * c + b * s * s).toBeCloseTo(expected.gramian[3][3], 10);
    expect(a * s * s + b * c * c).toBeCloseTo(expected.gramian[1][1], 10);
    expect((a - b) * c * s).toBeCloseTo(expected.gramian[3][1], 10);
  });
});

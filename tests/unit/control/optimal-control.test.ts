import { Matrix as Dense } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { costWeightsOf, diagonalMatrix } from '../../../src/control/steering/cost-weights';
import { groupEnergies } from '../../../src/control/steering/group-energies';
import { Controller, steer } from '../../../src/control/steering/steer';
import {
  directionCentrality,
  steerToDirection,
} from '../../../src/control/steering/steer-to-direction';
import { withAddedWeight } from '../../../src/control/system';
import { fromRows, toRows } from '../../../src/linalg/matrix';
import { seededRandom } from '../../../src/network/random';
import { randomSystem } from './design-oracle';
import { leastCost, randomTransition, replay, rest } from './steering-oracle';

/** A full state weight of rank 3, and a reference away from rest. */
function randomWeights(system, seed = 7) {
  const random = seededRandom(seed);
  const factor = Dense.rand(system.A.rows, 3, { random: () => random() - 0.5 });
  const S = fromRows(factor.mmul(factor.transpose()).to2DArray());
  return { rho: 0.3, penalty: { S, reference: rest(system).map(() => random() - 0.5) } };
}

function systemWith({ outputs, symmetric, ...options }) {
  const system = randomSystem(2, options);
  const rows = toRows(system.A);
  const mirrored = rows.map((row, to) => row.map((weight, from) => (weight + rows[from][to]) / 2));
  return { ...system, A: symmetric ? fromRows(mirrored) : system.A, outputs, symmetric };
}

const FINITE = [
  { horizon: 7 },
  { horizon: 9, radius: 1.3 },
  { horizon: 6, inputs: 1, outputs: [4, 2] },
  { time: 'continuous', horizon: 3, inputs: 3 },
  { time: 'continuous', horizon: 2, inputs: 3, radius: 1.6 },
  { time: 'continuous', horizon: 3, inputs: 1, outputs: [4, 2] },
];

function expectArrival(system, transition, weights) {
  const { energy, cost, trajectory } = steer(system, transition, weights);
  const replayed = replay(system, transition.start, trajectory, weights);
  const digits = system.time === 'discrete' ? 9 : 6;
  for (const node of system.outputs ?? transition.target.keys()) {
    expect(replayed.x[node]).toBeCloseTo(transition.target[node], digits);
  }
  expect(replayed.energy / energy.value).toBeCloseTo(1, digits);
  expect(replayed.cost / cost.value).toBeCloseTo(1, digits);
  replayed.inputEnergy.forEach((spent, input) =>
    expect(trajectory.inputEnergy[input] / spent).toBeCloseTo(1, digits),
  );
}

describe('the simulated input reaches the target at the stated cost', () => {
  test.each(FINITE)('%j', (options) => {
    const system = systemWith(options);
    for (const weights of [{ rho: 2 }, randomWeights(system)]) {
      expectArrival(system, randomTransition(system, 1), weights);
    }
  });

  test('over a long horizon, where shooting from the start would overflow', () => {
    const system = randomSystem(1, { horizon: 1500 });
    expectArrival(system, randomTransition(system, 1), randomWeights(system));
  });

  test.each(['discrete', 'continuous'])('on an uncontrollable network, in %s time', (time) => {
    const A = fromRows([
      [0, 0, 0],
      [0.3, 0, 0],
      [0.6, 0, 0],
    ]);
    const star = { A, B: fromRows([[1], [0], [0]]), time, horizon: 4 };
    const transition = { start: rest(star), target: Float64Array.of(1, 0.3, 0.6) };
    expectArrival(star, transition, randomWeights(star));
    expect(new Controller(star).centrality(transition).problem.kind).toBe('uncontrollable');
    // The two leaves move together, so only one of them can be an output.
    const anywhere = { ...transition, target: Float64Array.of(1, 5, -2) };
    expectArrival({ ...star, outputs: [0, 2] }, anywhere, { rho: 1 });
    expect(steer({ ...star, outputs: [1, 2] }, anywhere).nearest.nodes).toEqual([1, 2]);
  });
});

test.each(FINITE.filter(({ time }) => !time))('no input costs less: %j', (options) => {
  const system = systemWith(options);
  const [transition, weights] = [randomTransition(system, 1), randomWeights(system)];
  const { cost } = steer(system, transition, weights);
  expect(cost.value / leastCost(system, transition, weights)).toBeCloseTo(1, 9);
});

test('one node in continuous time follows the hyperbolic sine', () => {
  // With dx/dt = u and J = ∫ x² + u², the way from 0 to 1 is sinh t / sinh T, which costs coth T.
  const system = { A: fromRows([[0]]), B: fromRows([[1]]), time: 'continuous', horizon: 2 };
  const weights = { rho: 1, penalty: { S: fromRows([[1]]), reference: rest(system) } };
  const { cost } = steer(system, { start: rest(system), target: Float64Array.of(1) }, weights);
  expect(cost.value).toBeCloseTo(1 / Math.tanh(2), 12);
});

describe('twice the ECM is the slope of the cost', () => {
  function expectSlopes(system, { ecm, digits }, costOf) {
    const STEP = 1e-6;
    const size = Math.hypot(...ecm.data);
    expect(digits).toBeGreaterThanOrEqual(6);
    toRows(ecm).forEach((row, target) =>
      row.forEach((entry, source) => {
        const at = (added) => costOf(withAddedWeight(system, { source, target }, added));
        expect(Math.abs((at(STEP) - at(-STEP)) / (4 * STEP) - entry) / size).toBeLessThan(1e-6);
      }),
    );
  }

  function expectTransitionSlopes(system, weights) {
    const transition = randomTransition(system, 1);
    const centrality = new Controller(system, weights).centrality(transition);
    expectSlopes(system, centrality, (changed) => {
      return new Controller(changed, weights).solve(transition).cost.value;
    });
  }

  test.each([...FINITE, { horizon: 7, symmetric: true }])('%j', (options) => {
    const system = systemWith(options);
    expectTransitionSlopes(system, { rho: 2 });
    expectTransitionSlopes(system, randomWeights(system));
  });

  test.each(['discrete', 'continuous'])('at an infinite horizon in %s time', (time) => {
    expectTransitionSlopes(systemWith({ time, horizon: 'infinite', radius: 0.6 }), { rho: 2 });
  });

  test.each(['easiest', 'hardest'])('for the %s target, which follows the network', (direction) => {
    const [system, weights] = [systemWith({ outputs: [1, 3, 4] }), { rho: 2 }];
    expectSlopes(system, directionCentrality(system, direction, weights), (changed) => {
      return steerToDirection(changed, direction, weights).steering.cost.value;
    });
  });
});

test('with every node an output, the cost is that of the whole state', () => {
  const system = randomSystem(1);
  const [transition, weights] = [randomTransition(system, 1), randomWeights(system)];
  const { cost } = steer({ ...system, outputs: [4, 3, 2, 1, 0] }, transition, weights);
  expect(cost.value / steer(system, transition, weights).cost.value).toBeCloseTo(1, 10);
});

test('the table of energies has a row for each target group', () => {
  const system = randomSystem(1, { horizon: 5 });
  const groups = { names: ['a', 'b'], groupOfNode: [0, 1, 1, -1, 0] };
  const states = [Float64Array.of(1, 0, 0, 0, 1), Float64Array.of(0, 1, 1, 0, 0)];
  for (const weights of [undefined, randomWeights(system)]) {
    expect(toRows(groupEnergies(system, groups, weights).energy)).toEqual(
      states.map((target) =>
        states.map((start) =>
          expect.closeTo(steer(system, { start, target }, weights).energy.value, 8),
        ),
      ),
    );
  }
});

test('a state weight that rewards some state is refused, as is a penalty without end', () => {
  const indefinite = fromRows([
    [1, 2],
    [2, 1],
  ]);
  for (const S of [indefinite, diagonalMatrix([1, -1])]) {
    expect(costWeightsOf(1, S, new Float64Array(2)).problem.message).toMatch(/semidefinite/);
  }
  const system = randomSystem(1, { horizon: 'infinite' });
  const { problem } = steer(system, randomTransition(system, 1), randomWeights(system));
  expect(problem.message).toMatch(/finite horizon/);
});

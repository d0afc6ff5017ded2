import { expect, test } from 'vitest';
import { goalOf, scoreOf } from '../../../src/control/design/goal';
import { impulseEnergy } from '../../../src/control/design/impulse-energy';
import { scoreGradient, uncheckedScore } from '../../../src/control/design/scoring';
import { uncheckedEcm } from '../../../src/control/precision/unchecked';
import { withAddedWeight } from '../../../src/control/system';
import { metricsOf, randomSystem } from './design-oracle';
import { seededSystem } from './seeded-system';

const N = 20;
const STEP = 1e-5;

test.each(['trace', 'logdet', 'min-eigenvalue'])(
  'the unchecked score and slope of a defence by %s are the checked ones',
  (metric) => {
    const system = seededSystem(3, { n: N, horizon: 30 });
    const attackers = { inputs: [0, 1], objective: { metric: 'trace' }, weight: 0.5 };
    const goal = goalOf(system, { objective: { metric }, attackers });
    expect(uncheckedScore(goal, system.A).value).toBeCloseTo(scoreOf(goal, system.A).value, 9);

    const edge = { source: 2, target: 15 };
    const at = (added) => scoreOf(goal, withAddedWeight(system, edge, added).A).value;
    const slope = scoreGradient(goal, system.A).data[edge.target * N + edge.source];
    expect(slope / ((at(STEP) - at(-STEP)) / (2 * STEP))).toBeCloseTo(1, 5);
  },
);

test('the energy of the impulse responses is the trace, and stands in for nothing else', () => {
  const [system, trace] = [randomSystem(1), { metric: 'trace' }];
  expect(impulseEnergy(system, trace).value).toBeCloseTo(metricsOf(system).trace, 12);
  for (const other of [{ outputs: [1] }, { time: 'continuous' }, { horizon: 'infinite' }]) {
    expect(impulseEnergy({ ...system, ...other }, trace)).toBeUndefined();
  }
  expect(impulseEnergy(system, { ...trace, epsilon: 1 })).toBeUndefined();
  expect(impulseEnergy(system, { metric: 'logdet' })).toBeUndefined();
});

test('a network too ill conditioned for doubles is left to the engine', () => {
  const system = seededSystem(3, { n: 30, m: 1, horizon: 60 });
  const goal = goalOf(system, { objective: { metric: 'logdet' } });
  expect(scoreOf(goal, system.A).ok).toBe(true);
  expect(uncheckedScore(goal, system.A)).toBeUndefined();
  expect(uncheckedEcm(system, goal[0].objective)).toBeUndefined();
});

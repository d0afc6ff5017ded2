import { expect, test } from 'vitest';
import { analysisOf } from '../../../../src/control/analysis';
import { PrecisionLevel } from '../../../../src/control/precision/precision-level';
import { errorFromEcm } from '../../../../src/control/precision/rounded-weights';
import { RESTS_ON_ROUNDING } from '../../../../src/control/refusals';
import { ecmQuantity, metricQuantity } from '../../../../src/control/precision/quantities';
import { scalar } from '../../../../src/linalg/arithmetic/arithmetic';
import { seededSystem } from '../seeded-system';
import { FAMILIES, hardSystem } from './hard-systems';
import { answer, METRICS, relativeError } from './oracles';

/** 227 digits. The references and the tests of wide arithmetic vouch for it. */
const LIMBS = 39;
const SEEDS = 12;

/** Their weights are long, and their results depend on the last digits of those. */
const RESTING_ON_ROUNDING = ['nearly marginal', 'nearly symmetric ring', 'dense and non-normal'];

/** Checks every value and ECM of one system, and counts them. */
function checkDigits(family, seed) {
  const system = hardSystem(family, seed);
  const analysis = analysisOf(system);
  const wide = new PrecisionLevel(system, LIMBS);
  let answers = 0;
  for (const metric of [...METRICS, 'eigenvalue:2']) {
    const where = `seed ${seed}, ${metric}`;
    const [value, centrality] = [analysis.value({ metric }), analysis.centrality({ metric })];
    for (const found of [value, centrality]) {
      if (found.problem?.kind === 'ill-conditioned') {
        expect(RESTING_ON_ROUNDING, where).toContain(family);
        expect(found, where).toEqual(RESTS_ON_ROUNDING);
      }
    }
    // Rank decides these, exactly.
    if (!value.ok || (metric.includes('eigen') && value.value === 0)) continue;
    const exact = wide.compute(metricQuantity({ metric })).data;
    expect(relativeError(scalar(value.value), exact), where).toBeLessThanOrEqual(
      10 ** -value.digits,
    );
    answers++;
    const ecm = wide.compute(ecmQuantity({ metric })).data;
    if (!ecm) continue;
    const fromWeights = errorFromEcm(system.A, ecm) / Math.abs(value.value) || 0;
    expect(fromWeights, where).toBeLessThanOrEqual(10 ** -value.digits);
    // Only the weights' rounding excuses fewer than six digits.
    const supported = Math.floor(-Math.log10(fromWeights));
    expect(value.digits, where).toBeGreaterThanOrEqual(Math.min(6, supported - 1));
    if (!centrality.ok) continue;
    expect(relativeError(centrality.ecm, ecm), where).toBeLessThanOrEqual(10 ** -centrality.digits);
    if (!RESTING_ON_ROUNDING.includes(family)) {
      expect(centrality.digits, where).toBeGreaterThanOrEqual(6);
    }
    answers++;
  }
  return answers;
}

test.each(Object.keys(FAMILIES))('no digit too many is claimed: %s', (family) => {
  let answers = 0;
  for (let seed = 0; seed < SEEDS; seed++) answers += checkDigits(family, seed);
  expect(answers).toBeGreaterThan(5 * SEEDS);
});

// The worst of 300 seeds of each family, for a bound and for the luck of a single twin.
test.each([
  ['graded', 182],
  ['graded', 143],
  ['nearly symmetric ring', 241],
  ['dense and non-normal', 206],
])('nor for %s, seed %i', (family, seed) => {
  expect(checkDigits(family, seed)).toBeGreaterThan(0);
});

// Large enough for their high powers to be taken as of rank one, and for several batches of steps.
test.each([
  [0.88, 100, 14, 0.6],
  [0.99999, 'infinite', 44, 0.6],
  [1.01, 300, 44, 1],
  [0.95, 60, 5, 0.1],
])('nor on 44 nodes of radius %d, at horizon %s', (radius, horizon, m, density) => {
  const system = seededSystem(3, { n: 44, m, density, radius, signed: false, horizon });
  const wide = new PrecisionLevel(system, 15);
  for (const metric of ['trace', 'logdet']) {
    const found = answer(analysisOf(system).centrality({ metric }));
    const error = relativeError(found.ecm, wide.compute(ecmQuantity({ metric })).data);
    expect(error).toBeLessThanOrEqual(10 ** -found.digits);
  }
});

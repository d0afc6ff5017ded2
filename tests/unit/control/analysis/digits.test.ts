import { expect, test } from 'vitest';
import { analysisOf } from '../../../../src/control/analysis/analysis';
import { Rung } from '../../../../src/control/analysis/ladder/rung';
import { centralityQuestion, valueQuestion } from '../../../../src/control/analysis/questions';
import { traitsOf } from '../../../../src/control/analysis/traits';
import { scalar } from '../../../../src/linalg/arithmetic/arithmetic';
import { seededSystem } from '../seeded-system';
import { FAMILIES, hardSystem } from './hard-systems';
import { answer, METRICS, relativeError } from './oracles';

/** 227 digits. The references and the tests of wide arithmetic vouch for it. */
const LIMBS = 39;
const SEEDS = 12;

test.each(Object.keys(FAMILIES))('digits never overclaim by more than one: %s', (family) => {
  let answers = 0;
  for (let seed = 0; seed < SEEDS; seed++) {
    const system = hardSystem(family, seed);
    const n = system.A.rows;
    const analysis = analysisOf(system);
    const wide = new Rung(system, traitsOf(system), LIMBS);
    for (const metric of [...METRICS, 'eigenvalue:2']) {
      for (const [found, question] of [
        [analysis.value({ metric }), valueQuestion({ metric }, n)],
        [analysis.centrality({ metric }), centralityQuestion({ metric }, n)],
      ]) {
        const where = `seed ${seed}, ${metric}`;
        expect(found.problem?.kind, where).not.toBe('ill-conditioned');
        // Rank decides these, exactly.
        if (!found.ok || (metric.includes('eigen') && analysis.value({ metric }).value === 0))
          continue;
        const error = relativeError(found.ecm ?? scalar(found.value), wide.read(question).data);
        expect(error, where).toBeLessThanOrEqual(10 ** (1 - found.digits));
        expect(found.digits, where).toBeGreaterThanOrEqual(6);
        answers++;
      }
    }
  }
  expect(answers).toBeGreaterThan(5 * SEEDS);
});

// Large enough for their high powers to be taken as of rank one, and for several batches of steps.
test.each([
  [0.88, 100, 14, 0.6],
  [0.99999, 'infinite', 44, 0.6],
  [1.01, 300, 44, 1],
  [0.95, 60, 5, 0.1],
])('nor on 44 nodes of radius %d, at horizon %s', (radius, horizon, m, density) => {
  const system = seededSystem(3, { n: 44, m, density, radius, signed: false, horizon });
  const wide = new Rung(system, traitsOf(system), 15);
  for (const metric of ['trace', 'logdet']) {
    const found = answer(analysisOf(system).centrality({ metric }));
    const error = relativeError(found.ecm, wide.read(centralityQuestion({ metric }, 44)).data);
    expect(error).toBeLessThanOrEqual(10 ** -found.digits);
  }
});

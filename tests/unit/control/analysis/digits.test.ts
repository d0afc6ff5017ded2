import { expect, test } from 'vitest';
import { analysisOf } from '../../../../src/control/analysis/analysis';
import { Rung } from '../../../../src/control/analysis/ladder/rung';
import { centralityQuestion, valueQuestion } from '../../../../src/control/analysis/questions';
import { traitsOf } from '../../../../src/control/analysis/traits';
import { scalar } from '../../../../src/linalg/arithmetic/arithmetic';
import { FAMILIES, hardSystem } from './hard-systems';
import { METRICS, relativeError } from './oracles';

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

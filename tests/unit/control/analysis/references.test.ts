import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { analyze } from '../../../../src/api/commands/analyze';
import { check } from '../../../../src/api/commands/check';
import { METRICS, relativeError } from './oracles';

const read = (path: string) => JSON.parse(readFileSync(`tests/reference/${path}`, 'utf8'));
const filesIn = (folder: string) => readdirSync(`tests/reference/${folder}`);

/** This file's ECM of the smallest eigenvalue is all zeros, and wrong: see its own test below. */
const ZEROED = 'one-input-40.json';

describe.each([
  ['analyze', 1e-7],
  ['continuous', 1e-7],
  ['ill-conditioned', 1e-6],
])('reference/%s within %d', (folder, tolerance) => {
  test.each(filesIn(folder))('%s', async (file) => {
    const { network, expected } = read(`${folder}/${file}`);
    for (const metric of METRICS) {
      const { value, digits, gramian, ecm } = await analyze(network, { metric });
      const allowed = Math.min(tolerance, 10 ** (1 - digits));
      expect(10 ** -digits, metric).toBeLessThanOrEqual(tolerance);
      expect(Math.abs(value / expected.metrics[metric] - 1), metric).toBeLessThan(allowed);
      expect(relativeError(gramian, expected.gramian)).toBeLessThan(tolerance);
      if (file === ZEROED && metric === 'min-eigenvalue') continue;
      expect(relativeError(ecm, expected.ecm[metric]), metric).toBeLessThan(allowed);
    }
  });
});

test('the ECM of an eigenvalue of 3e-69 is as small, and not zero', async () => {
  const { network, expected } = read(`ill-conditioned/${ZEROED}`);
  const { value, ecm } = await analyze(network, { metric: 'min-eigenvalue' });
  // Half the central differences of the eigenvalue, with a step of 1e-30, in 400-digit decimals.
  for (const [target, source, theta] of [
    [0, 0, -9.670641680705304e-69],
    [1, 0, -8.334559742480581e-69],
    [5, 17, -2.705145080215253e-68],
    [17, 5, -3.499499013022454e-69],
    [39, 20, 2.610150590956206e-68],
    [12, 33, 4.766510254512731e-68],
  ]) {
    expect(ecm[target][source] / theta).toBeCloseTo(1, 9);
  }
  // The file contradicts itself: λ²W⁻² is nearly vvᵀ here, so λ² times its ECM of −tr W⁻¹ is nearly this.
  const implied = expected.ecm['trace-inverse'].map((row) => row.map((x) => x * value ** 2));
  expect(relativeError(ecm, implied)).toBeLessThan(0.01);
  expect(expected.ecm['min-eigenvalue'].flat().some(Boolean)).toBe(false);
});

test.each(filesIn('uncontrollable'))('reference/uncontrollable %s', async (file) => {
  const { network, expected } = read(`uncontrollable/${file}`);
  expect(await check(network)).toMatchObject({ controllable: false, rank: expected.rank });
  const { value, warnings } = await analyze(network);
  expect(value).toBeCloseTo(expected.trace, 14);
  expect(warnings.join()).toContain('not controllable');
  for (const metric of ['logdet', 'trace-inverse'] as const) {
    await expect(analyze(network, { metric })).rejects.toThrow(
      `uncontrollable: the controllability matrix has rank ${expected.rank} of 5`,
    );
  }
  expect(await analyze(network, { metric: 'min-eigenvalue' })).toMatchObject({
    value: 0,
    ecm: null,
  });
});

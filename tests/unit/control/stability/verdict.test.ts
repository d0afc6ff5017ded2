import { describe, expect, test } from 'vitest';
import { analyze } from '../../../../src/api/commands/analyze';
import { check } from '../../../../src/api/commands/check';
import { isStable, stabilityOf } from '../../../../src/control/stability/stability';
import { fromRows } from '../../../../src/linalg/matrix';
import type { Time } from '../../../../src/network/document';
import { seededRandom } from '../../../../src/network/random';
import { TIMES, matrixWith, randomMatrix, withGap } from './brute-force';
import { filter, hiddenJordanBlock, networkOf, stored } from './cases';

const MARGINAL = /marginally stable.*finite horizon/;

/** A random walk or a Laplacian, less a leak. Changing the sign of some nodes keeps the spectrum. */
function conserving(size: number, time: Time, signed: boolean, leak: number, random: () => number) {
  const weights = matrixWith(size, (t, s) =>
    t === (s + 1) % size || (t !== s && random() < 0.5) ? 0.05 + random() : 0,
  );
  const sums = new Float64Array(size);
  weights.data.forEach((weight, k) => (sums[k % size] += weight));
  const signs = sums.map(() => (signed && random() < 0.5 ? -1 : 1));
  return matrixWith(size, (t, s) => {
    const weight = signs[t] * signs[s] * weights.data[t * size + s];
    if (time === 'discrete') return (weight / sums[s]) * (1 - leak);
    return t === s ? -sums[s] - leak : weight;
  });
}

describe('marginal stability', () => {
  test.each(['stochastic-star-infinite', 'laplacian-infinite'])('%s', async (name) => {
    const network = stored(name);
    expect(await check(network)).toMatchObject({ stable: false, marginal: true });
    await expect(analyze(network)).rejects.toThrow(MARGINAL);
    expect((await analyze({ ...network, horizon: 5 })).digits).toBeGreaterThan(8);
  });

  test.each(TIMES)('random ones in %s time are refused, unless they leak', async (time) => {
    const random = seededRandom(5);
    for (let trial = 0; trial < 40; trial++) {
      const draw = (leak: number) =>
        networkOf(conserving(3 + (trial % 12), time, trial % 2 === 1, leak, random), time);
      const network = draw(0);
      expect(await check(network)).toMatchObject({ stable: false, marginal: true });
      const metric = trial % 3 ? 'trace' : 'logdet';
      await expect(analyze(network, { metric })).rejects.toThrow(MARGINAL);
      const leaking = draw(1e-7);
      expect(await check(leaking)).toMatchObject({ stable: true, marginal: false });
      expect((await analyze(leaking)).value).toBeGreaterThan(1e4);
    }
  });

  test.each(TIMES)('check and analyze agree across the boundary in %s time', async (time) => {
    const random = seededRandom(6);
    const seen = new Set<string>();
    for (let trial = 0; trial < 6; trial++) {
      const A = randomMatrix(3 + trial, 1, trial % 2 === 0, random);
      for (const gap of [1e-10, 1e-12, 1e-13, 1e-14, 1e-15, -1e-14, -1e-12]) {
        const network = networkOf(withGap(A, time, gap), time);
        const { stable, marginal } = await check(network);
        const said = await analyze(network).then(
          () => 'is stable',
          ({ message }) => message,
        );
        const expected = stable ? 'is stable' : marginal ? 'is marginally' : 'is not stable';
        expect(said).toContain(expected);
        seen.add(expected);
      }
    }
    expect(seen.size).toBe(3);
  });

  test('a part that no input reaches counts too', async () => {
    const A = fromRows([
      [0.5, 1],
      [0, 0.7 + 0.2 + 0.1],
    ]);
    await expect(analyze(networkOf(A, 'discrete'))).rejects.toThrow(MARGINAL);
  });

  test('an unstable part outweighs a marginal one', () => {
    const A = matrixWith(2, (t, s) => (t === s ? t + 1 : 0));
    expect(stabilityOf(A, 'discrete')).toMatchObject({ stable: false, marginal: false });
  });
});

describe('ill-conditioned eigenvalues', () => {
  test.each([
    ['check-repeated-pole-09', true, 0.9],
    ['check-repeated-pole-099', true, 0.99],
    ['check-unstable-called-stable', false, 1.00334777612652],
    ['normalize-signed-nilpotent', true, 0],
  ])('%s', async (name, stable, radius) => {
    const result = await check(stored(name));
    expect(result).toMatchObject({ stable, marginal: false });
    expect(result.spectralRadius).toBeCloseTo(radius, 13);
    if (stable) expect((await analyze(stored(name))).value).toBeGreaterThan(1);
    else await expect(analyze(stored(name))).rejects.toThrow(/not stable/);
  });

  test.each(TIMES)('filters in %s time have the radius or abscissa of their poles', (time) => {
    const random = seededRandom(7);
    for (let trial = 0; trial < 150; trial++) {
      const [centre, spread] = [time === 'discrete' ? 99 : -1, trial % 3];
      const poles = Array.from({ length: 2 + (trial % 6) }, () =>
        Math.round(centre + (trial % 5) - 2 - spread * random()),
      );
      const expected = Math.max(...poles) / 100;
      const margin = time === 'discrete' ? 1 : 0;
      const { stable, marginal, radiusOrAbscissa, digits } = stabilityOf(filter(poles), time);
      expect([stable, marginal]).toEqual([expected < margin, expected === margin]);
      expect(isStable(filter(poles), time)).toBe(stable);
      expect(digits.radiusOrAbscissa).toBeGreaterThanOrEqual(8);
      expect(Math.abs(radiusOrAbscissa - expected)).toBeLessThanOrEqual(
        Math.abs(expected) * 5 * 10 ** -digits.radiusOrAbscissa,
      );
    }
  });

  test.each([2, 5, 12, 20])('a dense matrix with a %d-fold eigenvalue', (size) => {
    const hidden = (eigenvalue: number) => hiddenJordanBlock(size, eigenvalue, seededRandom(size));
    expect(stabilityOf(hidden(0), 'discrete').spectralRadius).toBe(0);
    expect(stabilityOf(hidden(1), 'discrete').marginal).toBe(true);
    expect(stabilityOf(hidden(0.875), 'discrete')).toMatchObject({
      stable: true,
      radiusOrAbscissa: 0.875,
    });
    expect(stabilityOf(hidden(-0.125), 'continuous')).toMatchObject({
      stable: true,
      radiusOrAbscissa: -0.125,
      spectralRadius: 0.125,
    });
  });

  test('past the reach of exact arithmetic, no verdict or digit is claimed', async () => {
    const hidden = (eigenvalue: number) => hiddenJordanBlock(90, eigenvalue, seededRandom(8));
    const result = await check(networkOf(hidden(0.875), 'discrete'));
    expect(result).toMatchObject({ stable: false, marginal: false, digits: { spectralRadius: 0 } });
    expect(result.warnings).toEqual([expect.stringContaining('too ill conditioned')]);
    expect(stabilityOf(hidden(0), 'discrete')).toMatchObject({ stable: true, spectralRadius: 0 });
  });
});

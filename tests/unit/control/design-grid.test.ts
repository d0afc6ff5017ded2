import { describe, expect, test } from 'vitest';
import { FULL_SEARCH } from '../../../src/control/design/effort';
import { optimizeEdges } from '../../../src/control/design/optimize-edges';
import { changed, gridOf, growth, metricsOf, randomSystem } from './design-oracle';

const UNHURRIED = { ...FULL_SEARCH, seconds: Infinity };

const CASES = [
  {
    name: '5 nodes, signed, at the radius limit',
    system: randomSystem(1, { size: 5, radius: 0.95, horizon: 'infinite' }),
    splits: 10,
    metrics: ['trace', 'min-eigenvalue'],
  },
  {
    name: '6 nodes, positive',
    system: randomSystem(2, { size: 6, signed: false, radius: 0.9, horizon: 12 }),
    splits: 8,
    metrics: ['trace-inverse'],
  },
  {
    name: '8 nodes, signed',
    system: randomSystem(3, { size: 8, inputs: 3, horizon: 8 }),
    splits: 5,
    metrics: ['logdet'],
  },
  {
    name: '5 nodes in continuous time',
    system: randomSystem(4, { time: 'continuous', horizon: 'infinite', radius: 0.9 }),
    splits: 6,
    metrics: ['trace'],
  },
];

describe.each(CASES)(
  'two edges against a brute-force grid: $name',
  ({ system, splits, metrics }) => {
    const budget = 0.8;
    const limit = system.time === 'discrete' ? 0.99 : Math.log(0.99);
    let grid;

    test.each(
      metrics.flatMap((metric) => [
        [metric, 1],
        [metric, -1],
      ]),
    )('%s × %i', (metric, sense) => {
      grid ??= gridOf(system, budget, limit, splits);
      const before = metricsOf(system)[metric];
      const bestOf = (designs) =>
        designs.reduce((best, values) => Math.max(best, sense * (values[metric] - before) || 0), 0);

      const request = { objective: { metric }, edges: 2, budget, minimize: sense < 0 };
      const { changes, ...found } = optimizeEdges(system, request, undefined, UNHURRIED);
      const gain = sense * (found.after.value - found.before.value);
      expect(bestOf(grid.pairs)).toBeGreaterThan(0);
      expect(gain).toBeGreaterThanOrEqual(0.99 * bestOf(grid.pairs));
      expect(gain).toBeGreaterThanOrEqual((1 - 1e-8) * bestOf(grid.singles));

      const rows = changed(system, changes);
      expect(changes.length).toBeLessThanOrEqual(2);
      expect(changes.filter(({ source, target }) => source === target)).toEqual([]);
      expect(changes.reduce((sum, { delta }) => sum + Math.abs(delta), 0)).toBeLessThanOrEqual(
        budget,
      );
      expect(growth(rows, system.time)).toBeLessThanOrEqual(limit);
      expect(found.before.value / before).toBeCloseTo(1, 7);
      const after = metricsOf(system, rows)[metric];
      if (Number.isNaN(after)) expect(sense).toBe(-1);
      else expect(found.after.value / after).toBeCloseTo(1, sense > 0 ? 6 : 3);
    });
  },
);

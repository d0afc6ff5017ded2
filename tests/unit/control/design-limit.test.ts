import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { optimizeEdges } from '../../../src/control/design/optimize-edges';
import { systemOf } from '../../../src/control/system';
import { toRows } from '../../../src/linalg/matrix';
import { changed, growth, metricsOf } from './design-oracle';

/** A share of the full search keeps the tests quick, and only makes them harder to pass. */
const SHORT = { thoroughness: 0.3, seconds: Infinity };

const read = (name) => JSON.parse(readFileSync(`tests/reference/design/${name}`, 'utf8'));

function designed(system, options) {
  const request = { objective: { metric: 'trace' }, ...options };
  const proposal = optimizeEdges(system, request, undefined, SHORT);
  return { ...proposal, gain: proposal.after.value - proposal.before.value };
}

test.each(read('cases.json'))(
  '$file gets 95% of the known gain',
  ({ file, options, reachable }) => {
    const system = systemOf(read(file));
    const { changes, before, gain } = designed(system, options);
    const rows = changed(system, changes);
    const after = metricsOf(system, rows).trace;
    expect(after - before.value).toBeGreaterThanOrEqual(0.95 * (reachable - before.value));
    expect(gain / (after - before.value)).toBeCloseTo(1, 5);

    const directions = system.symmetric ? 2 : 1;
    const cost = changes.reduce((sum, { delta }) => sum + Math.abs(delta), 0);
    expect(cost / directions).toBeLessThanOrEqual(options.budget);
    expect(changes.length / directions).toBeLessThanOrEqual(options.edges);
    // A network that starts past the limit keeps its radius, to within the solvers' rounding.
    expect(growth(rows)).toBeLessThanOrEqual(Math.max(0.99, growth(toRows(system.A)) + 1e-13));
    if (options.keepSigns) expect(Math.min(...rows.flat())).toBe(0);
    if (system.symmetric) expect(rows).toEqual(rows.map((_, k) => rows.map((row) => row[k])));
  },
);

test('an extra cap does no better', () => {
  const system = systemOf(read('pos40-4.json'));
  const [free, capped] = [undefined, 1].map((cap) =>
    designed(system, { edges: 5, budget: 2, cap }),
  );
  expect(free.gain).toBeGreaterThanOrEqual(capped.gain);
});

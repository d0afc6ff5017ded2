import { describe, expect, it } from 'vitest';
import { analysisOf, evaluate } from '../../../src/control/analysis';
import { withAddedWeight } from '../../../src/control/system';
import { undirectedSystem } from './undirected-system';

const CASES = [
  ['discrete', 9],
  ['discrete', 'infinite'],
  ['continuous', 1.5],
  ['continuous', 'infinite'],
];
const METRICS = ['trace', 'logdet', 'trace-inverse', 'min-eigenvalue'];

describe.each(CASES)('an undirected network in %s time, to the horizon %s', (time, horizon) => {
  const system = undirectedSystem({ nodes: 5, seed: 3, time, horizon, inputs: 3 });

  it.each(METRICS)('has slopes of the %s that are twice its ECM', (metric) => {
    const analysis = analysisOf(system);
    const { ecm, digits } = analysis.centrality({ metric });
    expect(digits).toBeGreaterThanOrEqual(8);
    const size = Math.hypot(...ecm.data);
    ecm.data.forEach((entry, k) => {
      const edge = { source: k % 5, target: Math.floor(k / 5) };
      const at = (added) => evaluate(withAddedWeight(system, edge, added), { metric }).value;
      expect(Math.abs((at(1e-6) - at(-1e-6)) / 2e-6 - 2 * entry) / size).toBeLessThan(1e-6);
      expect(entry).toBe(ecm.data[edge.source * 5 + edge.target]);
    });
  });

  it('gives each input the share that its own ECM has', () => {
    const [analysis, objective] = [analysisOf(system), { metric: 'logdet' }];
    for (const edge of [
      { source: 1, target: 3 },
      { source: 2, target: 2 },
    ]) {
      const { shares } = analysis.inputShares(objective, edge);
      shares.forEach((share, input) => {
        const own = analysis.centrality(objective, [input]).ecm.data[edge.target * 5 + edge.source];
        expect(share / own).toBeCloseTo(1, 6);
      });
    }
  });
});

it('keeps its digits where the Gramian needs wide arithmetic', () => {
  const system = undirectedSystem({ nodes: 22, seed: 5, horizon: 44, inputs: 1 });
  const { ecm, digits } = analysisOf(system).centrality({ metric: 'logdet' });
  const oneWay = analysisOf({ ...system, symmetric: false }).centrality({ metric: 'logdet' }).ecm;
  const errors = ecm.data.map((entry, k) => {
    const back = (k % 22) * 22 + Math.floor(k / 22);
    return entry - oneWay.data[k] - (back === k ? 0 : oneWay.data[back]);
  });
  expect(digits).toBeGreaterThanOrEqual(8);
  expect(Math.hypot(...errors) / Math.hypot(...ecm.data)).toBeLessThan(1e-8);
});

import { describe, expect, test } from 'vitest';
import { evaluate } from '../../../src/control/analysis';
import { boundCurves } from '../../../src/control/bounds/curves';
import { averageControllability } from '../../../src/control/nodes/node-measures';
import { suggestInputs } from '../../../src/control/nodes/suggest-inputs';
import { bestEdges, rankEdges } from '../../../src/control/search/best-edges';
import { screenEdges } from '../../../src/control/search/screen-edges';
import { trialsOf } from '../../../src/control/search/trials';
import { withAddedWeight } from '../../../src/control/system';
import { analyze, check, optimize } from '../../../src/index';
import { zeros } from '../../../src/linalg/matrix';
import { answer } from './analysis/oracles';
import { seededSystem } from './seeded-system';

const N = 13;

/** Node 0 leads nowhere, so that no edge into it is seen at the outputs. */
function withOutputs(horizon, options = {}) {
  const system = seededSystem(3, { n: N, m: 2, density: 0.2, radius: 0.6, horizon, ...options });
  for (let target = 0; target < N; target++) system.A.data[target * N] = 0;
  return { ...system, outputs: [9, 4, 11] };
}

describe.each(['trace', 'logdet'])('the %s of an output block', (metric) => {
  test('is within its error in the all-edges formula, which spares most Gramians', () => {
    const system = withOutputs('infinite');
    const trials = trialsOf(system, { metric }, 0.3);
    const [[{ values, errors }]] = screenEdges(system, [{ metric }], [0.3]);
    const known = [...values.keys()].filter((entry) => !Number.isNaN(values[entry]));
    expect(known.length).toBeGreaterThan(0.9 * N * (N - 1));
    for (const entry of known) {
      const error = Math.abs(values[entry] - answer(trials.valueAt(entry)).value);
      expect(error).toBeLessThanOrEqual(errors[entry]);
    }
    const finite = withOutputs(20);
    const found = answer(bestEdges(finite, { metric }, { weight: 0.3, top: 4 }));
    expect(found.best).toEqual(rankEdges(trialsOf(finite, { metric }, 0.3), undefined, 4).best);
    expect(found.evaluated).toBeLessThan(20);
  });

  test('stays below the paper’s bounds', () => {
    const system = withOutputs(20, { absolute: true });
    const edge = { source: 1, target: 9 };
    const { value } = answer(evaluate(withAddedWeight(system, edge, 0.2), { metric }));
    const { curves } = answer(boundCurves(system, { metric }, edge, [0.2]));
    for (const { values } of curves) expect(values[0] ?? Infinity).toBeGreaterThanOrEqual(value);
    expect(curves[0].values[0]).not.toBeNull();
  });
});

test('average controllability and input placement concern the outputs', () => {
  const system = { ...withOutputs(20), B: zeros(N, 0) };
  const alone = (metric) =>
    Array.from({ length: N }, (_, node) => {
      const B = zeros(N, 1);
      B.data[node] = 1;
      return evaluate({ ...system, B }, { metric }).value ?? -Infinity;
    });
  const { values } = answer(averageControllability(system));
  alone('trace').forEach((trace, node) => expect(values[node]).toBeCloseTo(trace, 12));
  const logdets = alone('logdet');
  const [first] = answer(suggestInputs(system, { metric: 'logdet' }, 1)).suggestions;
  expect(first).toMatchObject({ node: logdets.indexOf(Math.max(...logdets)), rank: 3 });
});

// The input at 1 feeds 2 strongly and 3 weakly, and nothing reaches 4.
const FORK = {
  format: 'ecm-studio',
  version: 2,
  horizon: 6,
  nodes: ['1', '2', '3', '4'].map((id) => ({ id })),
  edges: [
    { source: '1', target: '2', weight: 0.9 },
    { source: '1', target: '3', weight: 0.3 },
  ],
  inputs: [{ id: 'u', drives: [{ node: '1', gain: 1 }] }],
  outputs: ['3'],
};

test('the library analyses, checks and designs for the outputs', async () => {
  const result = await analyze(FORK, { metric: 'logdet' });
  expect(result).toMatchObject({ outputs: ['3'], warnings: [] });
  expect(result.value).toBeCloseTo(Math.log(0.09), 12);
  expect(await check(FORK)).toMatchObject({ controllable: true, rank: 2, outputRank: 1 });
  const twins = await check({ ...FORK, outputs: ['2', '3'] });
  expect(twins).toMatchObject({ controllable: false, outputRank: 1, involved: ['2', '3'] });
  expect(twins.suggestedEdges).toContainEqual({ source: '2', target: '3', weight: 0.9, rank: 2 });

  // To suppress the response at 3, cut the weak edge, though the strong one carries more energy.
  const attacked = { ...FORK, inputs: [{ ...FORK.inputs[0], role: 'malicious' }] };
  const { changes } = await optimize(attacked, { edges: 1, budget: 0.2 });
  expect(changes).toMatchObject([{ source: '1', target: '3', delta: expect.closeTo(-0.2, 6) }]);
});

import { describe, expect, test } from 'vitest';
import { boundsReport } from '../../../src/control/bounds/report';
import { guaranteedLimits } from '../../../src/control/stable-range/guaranteed';
import { closesNoCycle, isPredicted } from '../../../src/control/stem-bud/diagonals';
import { exploreStemBud } from '../../../src/control/stem-bud/explore';
import { recogniseStemBud } from '../../../src/control/stem-bud/recognise';
import { systemOf } from '../../../src/control/system';
import { seededRandom } from '../../../src/network/random';
import { paperStemBud, stemBud } from '../../../src/network/stem-bud';

const random = seededRandom(7);
const weight = () => (0.5 + 0.45 * random()) * (random() < 0.3 ? -1 : 1);
const SHAPES = Array.from({ length: 11 }, (_, k) => k + 2).flatMap((size) =>
  Array.from({ length: size }, (_, junction) => ({
    size,
    junction,
    weights: Array.from({ length: size - 1 }, weight),
    closingWeight: junction > 0 ? weight() : 0,
    inputs: [...new Set([1, 1 + Math.floor(random() * size)])],
    horizon: 4 * size,
  })),
);

function entries(size) {
  return Array.from({ length: size * size }, (_, at) => [at, at % size, Math.floor(at / size)]);
}

describe('all junctions up to 12 nodes', () => {
  test.each(['trace', 'logdet', 'trace-inverse', 'min-eigenvalue'])(
    'the Gramian is diagonal and the ECM of %s lies on the predicted diagonals',
    (metric) => {
      for (const shape of SHAPES) {
        for (const horizon of [shape.size, shape.horizon, 'infinite']) {
          const found = exploreStemBud(systemOf(stemBud({ ...shape, horizon })), { metric });
          const stray = entries(shape.size).filter(
            ([at, source, target]) =>
              (source !== target && found.gramian.gramian.data[at] !== 0) ||
              (!isPredicted(found.diagonals, source, target) &&
                found.centrality.ecm.data[at] !== 0),
          );
          expect(stray, JSON.stringify(shape)).toEqual([]);
        }
      }
    },
  );

  test('at a long horizon no predicted diagonal is empty', () => {
    for (const shape of SHAPES) {
      const { diagonals, centrality } = exploreStemBud(systemOf(stemBud(shape)), {
        metric: 'trace',
      });
      const filled = entries(shape.size)
        .filter(([at]) => centrality.ecm.data[at] !== 0)
        .map(([, source, target]) => target - source);
      expect(new Set(filled)).toEqual(new Set([...diagonals.sub, ...diagonals.sup.map((d) => -d)]));
    }
  });

  test('the edges that close no cycle are those with no limit on their weight', () => {
    for (const shape of SHAPES) {
      const limits = guaranteedLimits(systemOf(stemBud(shape)).A).data;
      expect(entries(shape.size).map(([, i, j]) => closesNoCycle(shape.junction, i, j))).toEqual(
        Array.from(limits, (limit) => limit === Infinity),
      );
    }
  });

  test('a stem-bud is recognised in any order of its nodes', () => {
    for (const shape of SHAPES) {
      const document = stemBud(shape);
      const nodes = document.nodes
        .map((node) => ({ node, key: random() }))
        .sort((a, b) => a.key - b.key)
        .map(({ node }) => node);
      const found = recogniseStemBud(systemOf({ ...document, nodes }));
      expect(found.shape).toEqual(shape);
      expect(found.order.map((k) => nodes[k])).toEqual(document.nodes);
      expect(found.ordered).toEqual(systemOf(document));
    }
  });

  test('the equal-weight formulas are the general bounds in closed form', () => {
    for (const { size, junction } of SHAPES) {
      const shape = { size, junction, weights: 0.8, closingWeight: 0.8, inputs: [1], horizon: 50 };
      const system = systemOf(stemBud(shape));
      const { budLimit, traceBound, trace } = exploreStemBud(system, {
        metric: 'trace',
      }).equalWeights;
      expect(traceBound).toBeCloseTo(boundsReport(system).constants.pathTrace, 10);
      expect(trace.value).toBeLessThanOrEqual(traceBound * (1 + 1e-12));
      if (junction === 0) expect(budLimit).toBeNull();
      else expect(budLimit).toBeCloseTo(guaranteedLimits(system.A).data[junction * size - 1], 10);
    }
  });
});

test('other networks are turned down with the reason', () => {
  const document = paperStemBud(3);
  const reason = (change) => recogniseStemBud(systemOf({ ...document, ...change })).problem.message;
  const plus = (source, target) => ({ edges: [...document.edges, { source, target, weight: 1 }] });
  expect(reason(plus('1', '4'))).toMatch(/at most one edge/);
  expect(reason(plus('1', '1'))).toMatch(/self-loop/);
  expect(reason({ edges: document.edges.slice(1) })).toMatch(/every node/);
  expect(reason({ time: 'continuous' })).toMatch(/discrete/);
  const drives = document.inputs.flatMap((input) => input.drives);
  expect(reason({ inputs: [{ id: 'u', drives }] })).toMatch(/drives one node/);
  const unequal = exploreStemBud(systemOf(document), { metric: 'trace' }).equalWeights;
  expect(unequal.problem.message).toMatch(/equal weights/);
});

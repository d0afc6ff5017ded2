import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { check } from '../../../src/api/commands/check';
import { systemOf } from '../../../src/control/system';
import type { NetworkDocument } from '../../../src/network/document';
import { EXAMPLES } from '../../../src/network/examples';
import { GENERATORS } from '../../../src/network/generators';
import { seededRandom } from '../../../src/network/random';
import { paperStemBud } from '../../../src/network/stem-bud';
import { validateDocument } from '../../../src/network/validate';

const generate = (id: string, values = {}) => GENERATORS.find((g) => g.id === id)!.generate(values);

/** The least distance from a node to another node, and to an edge that is not its own. */
function clearances({ nodes, edges }: NetworkDocument) {
  const at = new Map(nodes.map(({ id, x, y }) => [id, { x: x!, y: y! }]));
  let [toNode, toEdge] = [Infinity, Infinity];
  for (const [id, p] of at) {
    for (const q of at.values())
      if (q !== p) toNode = Math.min(toNode, Math.hypot(p.x - q.x, p.y - q.y));
    for (const { source, target } of edges) {
      if (source === id || target === id || source === target) continue;
      const [a, b] = [at.get(source)!, at.get(target)!];
      const [dx, dy] = [b.x - a.x, b.y - a.y];
      const along = Math.min(
        1,
        Math.max(0, ((p.x - a.x) * dx + (p.y - a.y) * dy) / (dx * dx + dy * dy)),
      );
      toEdge = Math.min(toEdge, Math.hypot(a.x + along * dx - p.x, a.y + along * dy - p.y));
    }
  }
  return { toNode, toEdge };
}

function expectLegible(document: NetworkDocument) {
  expect(clearances(document).toNode).toBeGreaterThan(100);
  expect(clearances(document).toEdge).toBeGreaterThan(22);
}

test('random numbers are uniform, repeatable and unrelated between seeds', () => {
  const draw = (seed: number) => Array.from({ length: 4000 }, seededRandom(seed));
  const [a, b] = [draw(1), draw(2)];
  expect(draw(1)).toEqual(a);
  expect(draw(2 ** 32 + 1)).not.toEqual(a);
  a.toSorted((x, y) => x - y).forEach((x, k) => expect(Math.abs(x - k / 4000)).toBeLessThan(0.03));
  expect(Math.abs(a.reduce((sum, x, k) => sum + (x - 0.5) * (b[k] - 0.5), 0) / 4000)).toBeLessThan(
    0.005,
  );
});

test.each([0, 1, 2, 3, 4, 5])(
  'the paper’s stem-bud with junction %d is the reference one',
  (junction) => {
    const { network } = JSON.parse(
      readFileSync(`tests/reference/analyze/stem-bud-${junction}.json`, 'utf8'),
    );
    expect(systemOf(paperStemBud(junction))).toEqual(systemOf(network));
    expectLegible(paperStemBud(junction));
  },
);

describe.each(GENERATORS)('$name', ({ parameters, generate }) => {
  test('is legible by default', () => expectLegible(generate()));

  test('is valid, stable and controllable at many sizes and seeds', async () => {
    for (const [seed, size] of [4, 5, 9, 14, 15, 30, 61, 150].entries()) {
      const document = generate({ seed, size, columns: Math.min(size, 20) });
      expect(validateDocument(document)).toEqual(document);
      expect(await check(document)).toMatchObject({ stable: true, controllable: true });
    }
  });

  test('takes the ends of every range, and refuses what is past them', () => {
    for (const end of ['min', 'max'] as const) {
      const document = generate(Object.fromEntries(parameters.map((p) => [p.id, p[end]])));
      expect(validateDocument(document).edges).toHaveLength(document.edges.length);
    }
    for (const { id, label, max } of parameters) {
      for (const value of [max + 1, NaN]) expect(() => generate({ [id]: value })).toThrow(label);
    }
  });
});

test('a seed decides the network', () => {
  expect(generate('erdos-renyi', { seed: 4 })).toEqual(generate('erdos-renyi', { seed: 4 }));
  expect(generate('erdos-renyi', { seed: 4 })).not.toEqual(generate('erdos-renyi', { seed: 5 }));
});

test('the random families have their defining degrees', () => {
  const size = 500;
  const hub = ({ edges, nodes }: NetworkDocument) =>
    Math.max(...nodes.map(({ id }) => edges.filter(({ target }) => target === id).length));
  expect(generate('erdos-renyi', { size, degree: 4 }).edges.length / size).toBeCloseTo(4, 0);
  expect(hub(generate('small-world', { size, reach: 3, rewiring: 0 }))).toBe(3);
  expect(generate('small-world', { size, reach: 3, rewiring: 1 }).edges).toHaveLength(3 * size);
  expect(hub(generate('scale-free', { size, links: 2 }))).toBeGreaterThan(25);
});

test.each(EXAMPLES)(
  'the example $name is valid, legible and as described',
  async ({ id, build }) => {
    expect(validateDocument(build())).toEqual(build());
    expectLegible(build());
    expect(await check(build())).toMatchObject({
      stable: true,
      controllable: id !== 'twins',
      unreachable: [],
    });
  },
);

test('the inhibitory loop would be unstable without its negative signs', async () => {
  const document = EXAMPLES.find(({ id }) => id === 'inhibition')!.build();
  const edges = document.edges.map((edge) => ({ ...edge, weight: Math.abs(edge.weight) }));
  expect((await check({ ...document, edges })).stable).toBe(false);
});

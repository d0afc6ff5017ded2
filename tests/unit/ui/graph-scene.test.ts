import { expect, test } from 'vitest';
import { emptyDocument } from '../../../src/network/document';
import { discPositions } from '../../../src/network/positions';
import { DEFAULT_VIEW } from '../../../src/state/view';
import { placeNames } from '../../../src/ui/kit/graph/names';
import { buildScene } from '../../../src/ui/panels/graph/build-scene';
import { chooseEdges, drawableOf, largestEdges } from '../../../src/ui/panels/graph/choose-edges';

const edge = (source, target, weight) => ({ source: `${source}`, target: `${target}`, weight });
const nodesOf = (count) => discPositions(count).map((point, k) => ({ id: `${k}`, ...point }));

function sceneOf(parts, sources = {}) {
  const document = { ...emptyDocument(), ...parts };
  const drawable = drawableOf(document, []);
  return buildScene({
    document,
    drawable,
    choice: chooseEdges(drawable, document.nodes.length, undefined, DEFAULT_VIEW),
    selection: { nodes: [], edges: [], inputs: [], hovered: null, added: 0, awaitsBest: false },
    focus: [],
    overlay: {},
    offered: [],
    groups: null,
    ...sources,
  });
}

test('takes the largest edges in size, and says when the cut falls among equals', () => {
  const edges = [1, -5, 2, 2, 3].map((weight, k) => edge(0, k, weight));
  expect(largestEdges(edges, 2)).toEqual({ largest: [edges[1], edges[4]], tied: false });
  expect(largestEdges(edges, 3)).toEqual({ largest: [edges[1], edges[2], edges[4]], tied: true });
});

test('a common decay is stated and sets no width, but a self-loop that differs is drawn', () => {
  const edges = [edge(0, 0, -1), edge(1, 1, -1), edge(2, 2, -0.95), edge(0, 1, 0.1)];
  const scene = sceneOf({ nodes: nodesOf(3), edges, time: 'continuous' });
  expect(scene.remarks).toEqual(['2 nodes have a self-loop of −1, which is not drawn.']);
  expect(scene.edges.map(({ label }) => label)).toEqual(['−0.95', '0.1']);
  expect(scene.edges[1].width).toBeGreaterThan(scene.edges[0].width);
  expect(sceneOf({ nodes: nodesOf(3), edges }).edges).toHaveLength(4);
});

test('an offered edge is a ghost until the network has it', () => {
  const offered = [edge(0, 1, 0.3), edge(1, 2, 0.3)];
  const { edges } = sceneOf({ nodes: nodesOf(3), edges: [edge(0, 1, 0.5)] }, { offered });
  expect(edges.map(({ ghost, offeredWeight }) => [ghost, offeredWeight])).toEqual([
    [false, undefined],
    [true, 0.3],
  ]);
});

test.each([0.05, 0.1, 0.3])(
  'names 20 adjacent outputs apart from one another at zoom %f',
  (zoom) => {
    const nodes = nodesOf(400).map((node) => ({ ...node, label: `cell${node.id}` }));
    const outputs = nodes.slice(0, 20).map(({ id }) => id);
    const names = placeNames(
      sceneOf({ nodes, outputs }),
      { zoom, pan: { x: 300, y: 250 }, width: 600, height: 500 },
      { height: 14, widthOf: (text) => 7 * text.length },
    );
    expect(names.map(({ text }) => text)).toEqual(
      expect.arrayContaining(outputs.map((id) => `cell${id}`)),
    );
    const overprinted = names.filter((a, k) =>
      names
        .slice(0, k)
        .some((b) => Math.abs(a.x - b.x) < (a.width + b.width) / 2 && Math.abs(a.y - b.y) < 14),
    );
    expect(overprinted).toEqual([]);
  },
);

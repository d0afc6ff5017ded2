import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force';
import type { SimulationNodeDatum } from 'd3-force';
import { nodeIndex, type NetworkDocument } from './document';
import type { Positions } from './layouts';
import { SPACING } from './positions';

/** With every edge as a spring, a dense network collapses into a ball. */
const SPRINGS_PER_NODE = 3;

/** Each node's strongest edges, in either direction, as pairs of node positions. */
function springsOf(document: NetworkDocument): { source: number; target: number }[] {
  const index = nodeIndex(document);
  const counts = new Int32Array(index.size);
  const springs = new Map<number, { source: number; target: number }>();
  for (const edge of document.edges.toSorted((a, b) => Math.abs(b.weight) - Math.abs(a.weight))) {
    const [source, target] = [index.get(edge.source)!, index.get(edge.target)!];
    const pair = Math.min(source, target) * index.size + Math.max(source, target);
    const wanted = Math.min(counts[source], counts[target]) < SPRINGS_PER_NODE;
    if (source === target || !wanted || springs.has(pair)) continue;
    springs.set(pair, { source, target });
    counts[source]++;
    counts[target]++;
  }
  return [...springs.values()];
}

/** Above this many nodes, a layout made with full care would take longer than the ECM. */
const LARGE_NETWORK = 150;
/** The number of steps, the share of them that keep nodes apart, and Barnes and Hut's accuracy θ. */
const EFFORT = {
  small: { ticks: 300, colliding: 1, theta: 0.9 },
  large: { ticks: 100, colliding: 0.25, theta: 1.4 },
};

/** The share of the nodes whose distance from the centre is left as it is. */
const BULK = 0.93;

/** A few isolated nodes, driven far out by the repulsion, would shrink the rest on screen. */
function pullInOutliers(points: SimulationNodeDatum[]): void {
  const radii = points.map(({ x, y }) => Math.hypot(x!, y!));
  const rim = radii.toSorted((a, b) => a - b)[Math.floor(BULK * points.length)];
  points.forEach((point, k) => {
    if (radii[k] <= rim) return;
    Object.assign(point, { x: (point.x! * rim) / radii[k], y: (point.y! * rim) / radii[k] });
  });
}

export function forceLayout(document: NetworkDocument): Positions {
  const points: SimulationNodeDatum[] = document.nodes.map(() => ({}));
  const isLarge = points.length > LARGE_NETWORK;
  const { ticks, colliding, theta } = EFFORT[isLarge ? 'large' : 'small'];
  const simulation = forceSimulation(points)
    .stop()
    .alphaDecay(1 - 0.001 ** (1 / ticks))
    .force('springs', forceLink(springsOf(document)).distance(0.8 * SPACING))
    .force('repulsion', forceManyBody().strength(-500).theta(theta))
    .force('x', forceX().strength(0.06))
    .force('y', forceY().strength(0.06))
    .tick(ticks * (1 - colliding));
  if (isLarge) pullInOutliers(points);
  simulation.force('collision', forceCollide(0.36 * SPACING)).tick(ticks * colliding);
  return new Map(document.nodes.map(({ id }, k) => [id, { x: points[k].x!, y: points[k].y! }]));
}

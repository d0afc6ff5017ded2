import { addDecimals } from './decimal';
import type { NetworkDocument } from './document';
import { SPACING, circlePositions, gridPositions } from './positions';
import { seededRandom } from './random';
import { bothWays, fromSketch, type Arc } from './sketch';
import { gridLinks } from './topologies';
import { stabilised } from './well-posed';

// Networks in the style of three applications. None holds measured data.

/** Bus angles follow dθ/dt = −(L + D)θ + u, with L the lines' Laplacian and D a leak to ground. */
export function powerGrid(): NetworkDocument {
  const random = seededRandom(5);
  const isBuilt = ([a, b]: readonly number[]): boolean => !(a === 2 && b === 5) && a + b !== 11;
  const lines = bothWays(
    gridLinks(3, 3)
      .filter(isBuilt)
      .map(([a, b]) => [a, b, Math.round(5 + 10 * random()) / 10]),
  );
  const labels = ['G1', 'B2', 'B3', 'B4', 'B5', 'G6', 'G7', 'B8', 'B9'];
  const loops = labels.map((_, k): Arc => {
    const leaving = lines.filter(([source]) => source === k + 1);
    return [k + 1, k + 1, leaving.reduce((sum, line) => addDecimals(sum, -line[2]), -0.2)];
  });
  return fromSketch({
    name: 'Power grid (synthetic)',
    positions: gridPositions(9, 3, 1.4 * SPACING),
    labels,
    arcs: [...lines, ...loops],
    inputs: [1, 6, 7],
    time: 'continuous',
    horizon: 'infinite',
  });
}

/** Each agent averages itself and its neighbours. The two leaders also weigh their input. */
export function consensusRing(): NetworkDocument {
  const size = 8;
  const leaders = [1, 4];
  const agents = Array.from({ length: size }, (_, k) => k + 1);
  return fromSketch({
    name: 'Consensus ring (synthetic)',
    positions: circlePositions(size),
    arcs: [
      ...bothWays(agents.map((agent) => [agent, (agent % size) + 1, 0.3])),
      ...agents.map((agent): Arc => [agent, agent, leaders.includes(agent) ? 0.1 : 0.4]),
    ],
    inputs: leaders,
    horizon: 'infinite',
  });
}

/** Sensory, relay, association and motor layers: excitation forwards, some inhibition back. */
export function layeredBrain(): NetworkDocument {
  const random = seededRandom(3);
  const [layers, width] = [['S', 'R', 'A', 'M'], 4];
  const size = layers.length * width;
  const arcs: Arc[] = [];
  for (let node = 1; node <= size - width; node++) {
    const ahead = node + width;
    arcs.push([node, ahead, 0.6 + 0.3 * random()]);
    if (node % width === 0) continue;
    const [from, to] = random() < 0.5 ? [node, ahead + 1] : [node + 1, ahead];
    arcs.push(
      random() < 0.6 ? [from, to, 0.2 + 0.3 * random()] : [to, from, -0.2 - 0.3 * random()],
    );
  }
  const positions = gridPositions(size, width).map(({ x, y }) => ({ x: 1.5 * y, y: x }));
  return fromSketch({
    name: 'Layered brain (synthetic)',
    positions,
    labels: positions.map((_, k) => `${layers[Math.floor(k / width)]}${(k % width) + 1}`),
    arcs: stabilised(size, [...arcs, [13, 14, 0.4], [16, 15, 0.4], [6, 5, 0.5], [10, 11, 0.5]]),
    inputs: [1, 2, 3, 4],
    horizon: 'infinite',
  });
}

import { seededRandom } from '../../src/network/random';

/**
 * A network like a wiring diagram: 11 edges for each node, a few hubs, pairs that are often joined
 * both ways, and positive weights with a long tail. Every node has an input. It is not normalized.
 */
export function sparseNetwork(size: number) {
  const random = seededRandom(size);
  const ids = Array.from({ length: size }, (_, k) => `n${k}`);
  const pick = () => ids[Math.floor(size * random() ** 1.5)];
  const edges = new Map<string, { source: string; target: string; weight: number }>();
  const join = (source: string, target: string) => {
    const weight = Math.ceil(60 ** (random() ** 2));
    if (source !== target) edges.set(`${source} ${target}`, { source, target, weight });
  };
  join('n0', 'n1');
  while (edges.size < 10.75 * size) {
    const [source, target] = [pick(), pick()];
    join(source, target);
    if (random() < 0.2) join(target, source);
  }
  return {
    format: 'ecm-studio' as const,
    version: 1 as const,
    nodes: ids.map((id) => ({ id })),
    edges: [...edges.values()],
    inputs: ids.map((node) => ({ id: `u-${node}`, drives: [{ node, gain: 1 }] })),
  };
}

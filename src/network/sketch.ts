import { FORMAT, VERSION } from './document';
import type { Horizon, NetworkDocument, Time } from './document';
import type { Point } from './positions';

/** Nodes are numbered from 1, as they are shown. */
export type Arc = readonly [source: number, target: number, weight: number];

/** A short way to write a network down. */
export interface Sketch {
  readonly name: string;
  readonly positions: readonly Point[];
  readonly labels?: readonly string[];
  readonly arcs: readonly Arc[];
  /** The nodes that get an input each, of gain 1. */
  readonly inputs: readonly number[];
  readonly time?: Time;
  /** Twice the number of nodes unless given. */
  readonly horizon?: Horizon;
}

export function fromSketch(sketch: Sketch): NetworkDocument {
  const { name, positions, labels, time = 'discrete', horizon = 2 * positions.length } = sketch;
  return {
    format: FORMAT,
    version: VERSION,
    name,
    time,
    horizon,
    nodes: positions.map((point, k) => ({
      id: String(k + 1),
      ...(labels && { label: labels[k] }),
      ...point,
    })),
    edges: sketch.arcs
      .filter(([, , weight]) => weight !== 0)
      .map(([source, target, weight]) => ({ source: `${source}`, target: `${target}`, weight })),
    inputs: sketch.inputs.map((node, k) => ({
      id: `u${k + 1}`,
      drives: [{ node: String(node), gain: 1 }],
    })),
  };
}

export function bothWays(arcs: readonly Arc[]): Arc[] {
  return arcs.flatMap(([a, b, weight]): Arc[] => [
    [a, b, weight],
    [b, a, weight],
  ]);
}

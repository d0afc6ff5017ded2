import { DEFAULT_MAX_RADIUS, type Constraints, type Direction } from '../api/design';
import type { Metric } from '../api/model';
import type { EdgeEnds } from '../network/document';
import { edgeKey } from '../network/edits';
import { useDocument } from './document';
import { createPaced } from './paced-store';

export type DesignTab = 'edges' | 'nodes' | 'steering';
export type NodeMeasure = 'average' | 'modal';

/** A value per node id. A node that is not listed is at 0. */
export type NodeState = ReadonlyMap<string, number>;

export interface EdgeSettings extends Required<
  Omit<Constraints, 'budget' | 'locked' | 'cap' | 'keepSigns'>
> {
  /** Until the user chooses them, these two follow the network: see `design-defaults.ts`. */
  budget: number | undefined;
  keepSigns: boolean | undefined;
  minimize: boolean;
  cap: number | undefined;
  locked: readonly EdgeEnds[];
  attackerMetric: Metric;
  attackerWeight: number;
}

/** The Design view's choices. They last for the visit and go into a link, but not into the document. */
export interface DesignSettings {
  tab: DesignTab;
  edges: EdgeSettings;
  /** Which chart is shown when there are attackers. */
  chart: 'trade-off' | 'gain';
  measure: NodeMeasure;
  sort: { column: 'node' | NodeMeasure; falling: boolean };
  inputCount: number;
  /** Suggest inputs as if the network had none. */
  fromScratch: boolean;
  start: NodeState;
  /** A direction follows the network as it is edited. */
  target: NodeState | Direction;
  steeredBy: 'all' | 'control' | 'malicious';
  /** The ellipse's two nodes. */
  pair: readonly string[];
  /** The moment shown, as a share of the trajectory, so that it stays put when that is replaced. */
  played: number;
}

const FRESH_TRANSITION = {
  start: new Map(),
  target: 'easiest',
  steeredBy: 'all',
  pair: [],
  played: 1,
} as const;

export const DEFAULT_DESIGN: DesignSettings = {
  tab: 'edges',
  edges: {
    minimize: false,
    edges: 2,
    budget: undefined,
    maxRadius: DEFAULT_MAX_RADIUS,
    only: 'all',
    keepSigns: undefined,
    symmetric: false,
    selfLoops: false,
    cap: undefined,
    locked: [],
    attackerMetric: 'trace',
    attackerWeight: 1,
  },
  chart: 'trade-off',
  measure: 'average',
  sort: { column: 'average', falling: true },
  inputCount: 3,
  fromScratch: false,
  ...FRESH_TRANSITION,
};

export const useDesign = createPaced(() => DEFAULT_DESIGN);

export function setEdgeSettings(change: Partial<EdgeSettings>): void {
  useDesign.setState(({ edges }) => ({ edges: { ...edges, ...change } }));
}

export function lockEdges(edges: readonly EdgeEnds[]): void {
  const all = [...useDesign.getState().edges.locked, ...edges];
  setEdgeSettings({ locked: [...new Map(all.map((ends) => [edgeKey(ends), ends])).values()] });
}

// Node ids and sizes of weights mean nothing in another network, so opening one resets them.
useDocument.subscribe(({ slot }, before) => {
  if (slot === before.slot) return;
  useDesign.setState(FRESH_TRANSITION);
  setEdgeSettings({ locked: [], budget: undefined, cap: undefined, keepSigns: undefined });
});

import { DEFAULT_MAX_RADIUS, type Constraints } from '../api/design';
import type { Metric } from '../api/model';
import type { EdgeEnds } from '../network/document';
import { edgeKey } from '../network/edits';
import { useDocument } from './document';
import { createPaced } from './paced-store';

export type DesignTab = 'edges' | 'nodes' | 'steering';
export type NodeMeasure = 'average' | 'modal';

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
}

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
  setEdgeSettings({ locked: [], budget: undefined, cap: undefined, keepSigns: undefined });
});

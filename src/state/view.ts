import { isMetric, type Metric, type Objective } from '../api/model';
import type { RankingOptions } from '../api/analysis';
import { refuseIfLocked } from './locks';
import { isScore, type Score } from '../api/scores';
import { createPaced } from './paced-store';
import {
  between,
  isBoolean,
  isString,
  listOf,
  oneOf,
  soundFields,
  wholeBetween,
  type Checks,
} from './stored-fields';

const PAGES = ['explore', 'design', 'study', 'learn'] as const;
const MATRIX_TABS = ['ecm', 'sparsity', 'gramian', 'weights', 'safe'] as const;
const NODE_ORDERS = ['file', 'name', 'group', 'score'] as const;

/** The graph draws no more edges than this, since each redrawing would take seconds. */
export const MOST_DRAWN_EDGES = 20_000;

export type NodeOrder = (typeof NODE_ORDERS)[number];
export type Page = (typeof PAGES)[number];
export type MatrixTab = (typeof MATRIX_TABS)[number];

/**
 * How the network is shown. Autosave and share links store this, so its fields must never change.
 */
export interface View extends RankingOptions {
  page: Page;
  metric: Metric;
  /** Metrics are of W + εI when this is positive. */
  epsilon: number;
  /** The inputs whose part of the ECM is shown; null for all. */
  inputs: string[] | null;
  score: Score;
  matrix: MatrixTab;
  logScale: boolean;
  paint: boolean;
  /** How many edges the graph draws; null for a number that suits the network. */
  edgeCount: number | null;
  /** What the graph chooses its edges by, and shows as their width. */
  edgesBy: 'score' | 'weight';
  bounds: boolean;
  /** The node attribute whose values are the groups; null for no groups. */
  groupBy: string | null;
  /** The order of the rows and columns of every matrix. */
  nodeOrder: NodeOrder;
  /** Whether matrices that are in the order of the groups show one cell for each pair of groups. */
  collapsed: boolean;
}

export const DEFAULT_VIEW: View = {
  page: 'explore',
  metric: 'trace',
  epsilon: 0,
  inputs: null,
  score: 'ecm',
  matrix: 'ecm',
  logScale: false,
  paint: true,
  edgeCount: null,
  edgesBy: 'score',
  bounds: false,
  groupBy: null,
  nodeOrder: 'file',
  collapsed: false,
  among: 'all',
  order: 'highest',
  selfLoops: false,
};

export const useView = createPaced<View>(() => DEFAULT_VIEW);

export function setView(change: Partial<View>): void {
  const { metric, epsilon } = useView.getState();
  const remeasures =
    (change.metric ?? metric) !== metric || (change.epsilon ?? epsilon) !== epsilon;
  if (!remeasures || !refuseIfLocked('metric')) useView.setState(change);
}

const FIELD_CHECKS: Checks<View> = {
  page: oneOf(PAGES),
  metric: isMetric,
  epsilon: between(0, Infinity),
  inputs: listOf(isString),
  score: isScore,
  matrix: oneOf(MATRIX_TABS),
  logScale: isBoolean,
  paint: isBoolean,
  edgeCount: wholeBetween(1, MOST_DRAWN_EDGES),
  edgesBy: oneOf(['score', 'weight']),
  bounds: isBoolean,
  groupBy: isString,
  nodeOrder: oneOf(NODE_ORDERS),
  collapsed: isBoolean,
  among: oneOf(['all', 'existing', 'absent']),
  order: oneOf(['highest', 'lowest', 'size']),
  selfLoops: isBoolean,
};

/** A view from storage or a link: a field that is missing or makes no sense takes its default. */
export function restoreView(stored: unknown): View {
  return { ...DEFAULT_VIEW, ...soundFields<View>(stored, FIELD_CHECKS) };
}

let lastObjective: Objective = { metric: DEFAULT_VIEW.metric };

/** Returns the same object for as long as the metric and ε stay the same. */
export function objectiveOf({ metric, epsilon }: View): Objective {
  if (lastObjective.metric !== metric || (lastObjective.epsilon ?? 0) !== epsilon) {
    lastObjective = epsilon > 0 ? { metric, epsilon } : { metric };
  }
  return lastObjective;
}

export function useObjective(): Objective {
  return useView(objectiveOf);
}

// The results that the app can keep up to date. To add one, add a line to `PARTS`.
import type { Remote } from 'comlink';
import {
  METRIC_NAMES,
  type Measured,
  type NamedMetric,
  type Objective,
  type Outcome,
} from '../api/model';
import { isUnfinished, type Score } from '../api/scores';
import type { Engine } from '../worker/engine.worker';
import type { Model } from './model';

/** What the results are to be about. */
export interface Subject {
  /** The network's autosave slot. Edits keep it, and opening another network changes it. */
  slot: string;
  model: Model;
  score: Score;
  objective: Objective;
  /** Columns of B, or undefined for all. */
  inputs?: number[];
}

interface PartDefinition<Reply> {
  compute(api: Remote<Engine>, subject: Subject): Reply;
  /** What the answer depends on besides the model. It is computed again when any of these changes. */
  dependsOn(subject: Subject): unknown[];
}

function part<Reply extends Promise<unknown>>(
  compute: PartDefinition<Reply>['compute'],
  dependsOn: PartDefinition<Reply>['dependsOn'] = () => [],
): PartDefinition<Reply> {
  return { compute, dependsOn };
}

const onObjective = ({ objective }: Subject): unknown[] => [objective.metric, objective.epsilon];

const metricPart = (metric: NamedMetric): PartDefinition<Promise<Outcome<Measured>>> =>
  part(
    (api, { objective }) => api.value({ ...objective, metric }),
    ({ objective }) => [objective.epsilon],
  );

/** The value of every metric in the table, whichever is chosen. Object.fromEntries forgets its keys. */
const { trace, ...otherMetrics } = Object.fromEntries(
  METRIC_NAMES.map((name) => [name, metricPart(name)]),
) as Record<NamedMetric, ReturnType<typeof metricPart>>;

/** More ghosts than this would crowd the graph. */
const OFFERED_EDGES = 5;

/** A score that goes edge by edge is shown this often. Each showing redraws the heatmap and the graph. */
const SHOW_EVERY_MS = 600;

/** The parts that are on screen are computed in this order. */
export const PARTS = {
  centrality: part(
    (api, { objective, inputs }) => api.centrality(objective, inputs),
    (subject) => [...onObjective(subject), subject.inputs],
  ),
  scores: part(
    (api, { score, objective, inputs }) =>
      api.scores({ score, objective, inputs, milliseconds: SHOW_EVERY_MS }),
    (subject) => [subject.score, ...onObjective(subject), subject.inputs],
  ),
  value: part((api, { objective }) => api.value(objective), onObjective),
  gramian: part((api) => api.gramian()),
  safeWeights: part((api) => api.safeWeights()),
  // The trace comes cheaply with W, whereas the other metrics may need wider arithmetic.
  trace,
  controllability: part((api) => api.controllability()),
  stability: part((api) => api.stability()),
  spectrum: part((api) => api.spectrum()),
  ...otherMetrics,
  rankRaisingEdges: part((api) => api.rankRaisingEdges(OFFERED_EDGES)),
};

export type Part = keyof typeof PARTS;
export type ValueOf<P extends Part> = Awaited<ReturnType<(typeof PARTS)[P]['compute']>>;

/** Asking again for a partial answer gives more of it. */
export function isPartial(value: ValueOf<Part>): boolean {
  return value !== null && 'scores' in value && isUnfinished(value);
}

/** Two subjects with the same key have the same answer for this part. */
export function keyOf(name: Part, subject: Subject): string {
  return [subject.model.serial, ...PARTS[name].dependsOn(subject)].join(' ');
}

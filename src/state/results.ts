import type { Remote } from 'comlink';
import { useShallow } from 'zustand/react/shallow';
import { METRIC_NAMES, type NamedMetric, type Objective } from '../api/model';
import { rankEdges } from '../api/analysis';
import { createEngineWorker } from '../worker/workers';
import type { Engine } from '../worker/engine.worker';
import type { Progress } from '../worker/progress';
import { currentDocument, useDocument } from './document';
import { edgeEndsIn, previewModelOf, type Model } from './model';
import { createPaced, holdScreen, releaseScreen } from './paced-store';
import { selectEdge, useSelection } from './selection';
import { objectiveOf, useView, type MatrixTab } from './view';

/** What the results are to be about. */
interface Subject {
  /** The network's autosave slot. Edits keep it, and opening another network changes it. */
  slot: string;
  model: Model;
  objective: Objective;
  /** Columns of B, or undefined for all. */
  inputs?: number[];
}

type Api = Remote<Engine>;

const ofMetric =
  (metric: NamedMetric) =>
  (api: Api, { objective }: Subject) =>
    api.value({ ...objective, metric });

/** The value of every metric in the table, whichever is chosen. Object.fromEntries forgets its keys. */
const METRIC_PARTS = Object.fromEntries(
  METRIC_NAMES.map((name) => [name, ofMetric(name)]),
) as Record<NamedMetric, ReturnType<typeof ofMetric>>;
const { trace, ...otherMetrics } = METRIC_PARTS;

/** Everything that the app keeps computed, in the order in which it is wanted. */
const PARTS = {
  centrality: (api: Api, { objective, inputs }: Subject) => api.centrality(objective, inputs),
  value: (api: Api, { objective }: Subject) => api.value(objective),
  gramian: (api: Api) => api.gramian(),
  safeWeights: (api: Api) => api.safeWeights(),
  // The trace comes cheaply with W, whereas the other metrics may need wider arithmetic.
  trace,
  controllability: (api: Api) => api.controllability(),
  stability: (api: Api) => api.stability(),
  spectrum: (api: Api) => api.spectrum(),
  ...otherMetrics,
};

export type Part = keyof typeof PARTS;
export type ValueOf<P extends Part> = Awaited<ReturnType<(typeof PARTS)[P]>>;

const ONLY_FOR_TAB: Partial<Record<Part, MatrixTab>> = {
  gramian: 'gramian',
  spectrum: 'gramian',
  safeWeights: 'safe',
};

/** What a part's answer depends on. */
function keyOf(part: Part, { model, objective, inputs }: Subject): string {
  if (part === 'centrality')
    return `${model.serial} ${objective.metric} ${objective.epsilon} ${inputs}`;
  if (part === 'value') return `${model.serial} ${objective.metric} ${objective.epsilon}`;
  return part in METRIC_PARTS ? `${model.serial} ${objective.epsilon}` : `${model.serial}`;
}

interface Results {
  subject: Subject | null;
  answers: { [P in Part]?: { key: string; subject: Subject; value: ValueOf<P> } };
  busy: boolean;
  progress: Progress | null;
  failure: string | null;
}

export const useResults = createPaced<Results>(() => ({
  subject: null,
  answers: {},
  busy: false,
  progress: null,
  failure: null,
}));

/** An answer with what it is about. Unless it is `current`, it must be shown as out of date. */
export interface Result<T> {
  value: T;
  model: Model;
  objective: Objective;
  current: boolean;
}

export function resultOf<P extends Part>(
  { answers, subject }: Results,
  part: P,
): Result<ValueOf<P>> | undefined {
  const answer = answers[part];
  if (!answer || !subject) return undefined;
  const { model, objective } = answer.subject;
  return {
    value: answer.value as ValueOf<P>,
    model,
    objective,
    current: answer.key === keyOf(part, subject),
  };
}

export function useResult<P extends Part>(part: P): Result<ValueOf<P>> | undefined {
  return useResults(useShallow((results) => resultOf(results, part)));
}

/** The columns of the inputs chosen in the view; undefined if that is all of them, or none. */
export function chosenColumns(
  all: readonly { id: string }[],
  chosen: readonly string[] | null,
): number[] | undefined {
  if (!chosen) return undefined;
  const ids = new Set(chosen);
  const columns = all.flatMap(({ id }, column) => (ids.has(id) ? [column] : []));
  return columns.length && columns.length < all.length ? columns : undefined;
}

/** Up to this many nodes, the ECM is usually worth waiting for before an edit is drawn. */
const QUICK_SIZE = 50;

const worker = createEngineWorker();
let lastRequest = '';

function refresh(): void {
  const [document, view] = [currentDocument(), useView.getState()];
  const subject: Subject = {
    slot: useDocument.getState().slot,
    model: previewModelOf(document, useSelection.getState()),
    objective: objectiveOf(view),
    inputs: chosenColumns(document.inputs, view.inputs),
  };
  const parts = (Object.keys(PARTS) as Part[]).filter(
    (part) => (ONLY_FOR_TAB[part] ?? view.matrix) === view.matrix,
  );
  const request = `${keyOf('centrality', subject)} ${parts}`;
  if (request === lastRequest) return;
  lastRequest = request;
  const before = useResults.getState().subject;
  const isNew = subject.model !== before?.model;
  if (isNew && subject.model.ids.length <= QUICK_SIZE) holdScreen();
  // The answers from before an edit stay, faded. Those about another network say nothing of this one.
  if (subject.slot !== before?.slot) useResults.setState({ answers: {} });
  useResults.setState({ subject, busy: true, progress: null, failure: null });

  worker.submit({
    async run(api, isCancelled) {
      // Messages arrive in order, so the first call need not wait for the reply to this one.
      const loading = api.load(subject.model.serial, subject.model.system);
      for (const part of parts) {
        const key = keyOf(part, subject);
        if (useResults.getState().answers[part]?.key === key) continue;
        const [value] = await Promise.all([PARTS[part](api, subject), loading]);
        if (subject.slot !== useResults.getState().subject?.slot) return;
        useResults.setState(({ answers }) => ({
          answers: { ...answers, [part]: { key, subject, value } },
          progress: null,
        }));
        releaseScreen();
        if (isCancelled()) return;
      }
      await loading;
      if (!isCancelled()) useResults.setState({ busy: false });
    },
    onProgress: (progress) => useResults.setState({ progress }),
    onFailure: (failure) => useResults.setState({ failure, busy: false, progress: null }),
  });
}

/** With fewer cores than this, two busy workers slow each other and starve the page. */
const ENOUGH_CORES = 4;

/** Resolves once another worker can start without holding up the results. */
export function roomForMoreWork(): Promise<void> {
  if (navigator.hardwareConcurrency >= ENOUGH_CORES || !useResults.getState().busy)
    return Promise.resolve();
  return new Promise((resolve) => {
    const unsubscribe = useResults.subscribe(({ busy }) => {
      if (busy) return;
      unsubscribe();
      resolve();
    });
  });
}

export function recompute(): void {
  lastRequest = '';
  refresh();
}

function selectBestIfAwaited(): void {
  const result =
    useSelection.getState().awaitsBest && resultOf(useResults.getState(), 'centrality');
  if (!result || !result.current) return;
  const { value, model } = result;
  const [best] = value.ok ? rankEdges(value.ecm, model.system.A, useView.getState(), 1) : [];
  if (best) selectEdge(edgeEndsIn(model, best));
  else useSelection.setState({ awaitsBest: false });
}

/** From now on the results follow the document, the view and the preview. */
export function startEngine(): void {
  // The next edit must not wait for a new worker.
  worker.retain();
  let scheduled = false;
  // One gesture may change several stores: ask once, for where it leaves them.
  const schedule = (): void => {
    if (scheduled) return;
    scheduled = true;
    queueMicrotask(() => {
      scheduled = false;
      refresh();
      selectBestIfAwaited();
    });
  };
  for (const store of [useDocument, useView, useSelection, useResults]) store.subscribe(schedule);
  refresh();
}

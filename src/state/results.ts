// Keeps the results up to date. A part is computed only while a mounted component asks for it.
import type { Remote } from 'comlink';
import { useEffect } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Objective } from '../api/model';
import { rankEdges } from '../api/analysis';
import { createEngineWorker } from '../worker/workers';
import type { Engine } from '../worker/engine.worker';
import type { Progress } from '../worker/progress';
import { currentDocument, useDocument } from './document';
import { edgeEndsIn, previewModelOf, type Model } from './model';
import { createPaced, holdScreen, releaseScreen } from './paced-store';
import { keyOf, PARTS, type Part, type Subject, type ValueOf } from './result-parts';
import { selectEdge, useSelection } from './selection';
import { objectiveOf, useView } from './view';

export type { Part, ValueOf };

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

/** How many mounted components ask for each part. The first ECM does not wait for the first render. */
const askers = new Map<Part, number>([['centrality', 1]]);

/** The latest answer. The part is kept up to date while the component is mounted and `isWanted`. */
export function useResult<P extends Part>(
  part: P,
  isWanted = true,
): Result<ValueOf<P>> | undefined {
  useEffect(() => {
    if (!isWanted) return undefined;
    const count = (change: number): void => {
      askers.set(part, (askers.get(part) ?? 0) + change);
      scheduleRefresh();
    };
    count(1);
    return () => count(-1);
  }, [part, isWanted]);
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

/** The first part that is asked for and has no current answer. */
function nextPart({ answers, subject }: Results): Part | undefined {
  return (Object.keys(PARTS) as Part[]).find(
    (part) => subject && askers.get(part) && answers[part]?.key !== keyOf(part, subject),
  );
}

/** The part that the worker is computing, or on which it failed. */
let underWay: { part: Part; subject: Subject } | undefined;

function currentSubject(): Subject {
  const [document, view] = [currentDocument(), useView.getState()];
  return {
    slot: useDocument.getState().slot,
    model: previewModelOf(document, useSelection.getState()),
    view,
    objective: objectiveOf(view),
    inputs: chosenColumns(document.inputs, view.inputs),
  };
}

function refresh(): void {
  const [before, subject] = [useResults.getState().subject, currentSubject()];
  const isNew = subject.model !== before?.model;
  if (isNew && subject.model.ids.length <= QUICK_SIZE) holdScreen();
  // The answers from before an edit stay, faded. Those about another network say nothing of this one.
  const isAnother = subject.slot !== before?.slot;
  if (isAnother) useResults.setState({ answers: {} });
  const parts = Object.keys(PARTS) as Part[];
  if (!before || isAnother || parts.some((part) => keyOf(part, subject) !== keyOf(part, before))) {
    // After a failure, any change is a reason to try again.
    if (useResults.getState().failure !== null) underWay = undefined;
    useResults.setState({ subject });
  }

  // Work that is still wanted goes on, and takes up the other parts afterwards.
  if (underWay && !isAnother && isStillWanted(underWay.part, underWay.subject, subject)) return;
  if (underWay || nextPart(useResults.getState())) computeMissingParts();
}

function isStillWanted(part: Part, asked: Subject, now: Subject): boolean {
  if (!askers.get(part)) return false;
  // A slider moves faster than a large network answers. Cancelling at each step would end the worker,
  // and with it the Gramians that make the next step quick.
  const [earlier, later] = [asked.model.trial, now.model.trial];
  const isSameDrag = earlier && earlier.base === later?.base && now.model.ids.length > QUICK_SIZE;
  return keyOf(part, asked) === keyOf(part, isSameDrag ? { ...now, model: asked.model } : now);
}

function load(api: Remote<Engine>, { serial, system, trial }: Model): Promise<unknown> {
  if (!trial) return api.load(serial, system);
  const { base, edge, added } = trial;
  return Promise.all([load(api, base), api.loadPreview(serial, system, edge, added)]);
}

function computeMissingParts(): void {
  const claimNextPart = (): Part | undefined => {
    const results = useResults.getState();
    const part = nextPart(results);
    underWay = part && { part, subject: results.subject! };
    return part;
  };
  if (!claimNextPart()) {
    worker.cancel();
    return useResults.setState({ busy: false, progress: null, failure: null });
  }
  useResults.setState({ busy: true, progress: null, failure: null });
  worker.submit({
    async run(api, isCancelled) {
      let loaded: Model | undefined;
      for (let part = claimNextPart(); part; part = claimNextPart()) {
        const subject = useResults.getState().subject!;
        const { model } = subject;
        // Messages arrive in order, so the first call need not wait for the reply to this one.
        const loading = model !== loaded && load(api, model);
        loaded = model;
        const [value] = await Promise.all([PARTS[part].compute(api, subject), loading]);
        if (subject.slot !== useResults.getState().subject?.slot) return;
        // A late answer is better than an older one, but must not replace one that is current.
        if (isCancelled() && resultOf(useResults.getState(), part)?.current) return;
        const answer = { key: keyOf(part, subject), subject, value };
        useResults.setState(({ answers }) => ({
          answers: { ...answers, [part]: answer },
          progress: null,
        }));
        releaseScreen();
        if (isCancelled()) return;
      }
      useResults.setState({ busy: false });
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
  underWay = undefined;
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

let isStarted = false;
let isScheduled = false;

/** One gesture may change several stores: ask once, for where it leaves them. */
function scheduleRefresh(): void {
  if (isScheduled || !isStarted) return;
  isScheduled = true;
  queueMicrotask(() => {
    isScheduled = false;
    refresh();
    selectBestIfAwaited();
  });
}

/** From now on the results follow the document, the view and the preview. */
export function startEngine(): void {
  // The next edit must not wait for a new worker.
  worker.retain();
  isStarted = true;
  for (const store of [useDocument, useView, useSelection, useResults])
    store.subscribe(scheduleRefresh);
  refresh();
}

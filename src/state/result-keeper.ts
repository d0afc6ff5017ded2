// Keeps one worker's results up to date. A part is computed only while a mounted component asks for it.
import type { Remote } from 'comlink';
import { useEffect } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Objective } from '../api/model';
import type { Engine } from '../worker/engine.worker';
import type { Progress } from '../worker/progress';
import { createEngineWorker } from '../worker/workers';
import { weightIn, type Model } from './model';
import { createPaced } from './paced-store';
import { isPartial, keyOf, PARTS, type Part, type Subject, type ValueOf } from './result-parts';

export interface Results {
  subject: Subject | null;
  answers: { [P in Part]?: { key: string; subject: Subject; value: ValueOf<P> } };
  busy: boolean;
  progress: Progress | null;
  failure: string | null;
  /** The user has stopped the work on a partial answer. */
  stopped: boolean;
}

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

/** Up to this many nodes, the ECM is usually worth waiting for before an edit is drawn. */
export const QUICK_SIZE = 50;

const PART_NAMES = Object.keys(PARTS) as Part[];

/** The model that each worker holds. Copying a large system again at each step would delay a slider. */
const held = new WeakMap<Remote<Engine>, Model>();

function load(api: Remote<Engine>, model: Model): Promise<unknown> {
  const base = model.trial?.base ?? model;
  const loading = held.get(api) === base ? api.endPreview() : api.load(base.serial, base.system);
  held.set(api, base);
  if (!model.trial) return loading;
  const { edge, added } = model.trial;
  return Promise.all([loading, api.loadPreview(model.serial, edge, added, weightIn(model, edge))]);
}

export class ResultKeeper {
  readonly store = createPaced<Results>(() => ({
    subject: null,
    answers: {},
    busy: false,
    progress: null,
    failure: null,
    stopped: false,
  }));

  private readonly worker = createEngineWorker();
  /** How many ask for each part. */
  private readonly subscribers = new Map<Part, number>();
  /** The part that the worker is computing, or on which it failed. */
  private underWay?: { part: Part; subject: Subject };
  private isScheduled = false;

  /** `subjectNow` says what the results are to be about, or null if nothing. */
  constructor(
    private readonly subjectNow: () => Subject | null,
    private readonly onAnswer?: () => void,
  ) {}

  /** Keeps a part up to date, and the worker alive, until the function returned is called. */
  ask(part: Part): () => void {
    const count = (change: number): void => {
      this.subscribers.set(part, (this.subscribers.get(part) ?? 0) + change);
      this.scheduleRefresh();
    };
    const release = this.worker.retain();
    count(1);
    return () => {
      count(-1);
      release();
    };
  }

  /** One gesture may change several stores, so the worker is asked once, after the last change. */
  readonly scheduleRefresh = (): void => {
    if (this.isScheduled) return;
    this.isScheduled = true;
    queueMicrotask(() => {
      this.isScheduled = false;
      this.refresh();
    });
  };

  /** Tries again after a failure, and goes on after a stop. */
  resume(): void {
    if (this.store.getState().failure !== null) this.underWay = undefined;
    this.store.setState({ stopped: false });
    this.refresh();
  }

  /** The call under way may finish, so that the worker keeps what it has done. */
  stop(): void {
    this.store.setState({ stopped: true });
  }

  refresh(): void {
    const { store } = this;
    const [before, subject] = [store.getState().subject, this.subjectNow()];
    if (!subject) return this.clear();
    // Answers from before an edit stay on screen, faded. Answers about another network are dropped.
    const isAnother = subject.slot !== before?.slot;
    if (isAnother) store.setState({ answers: {} });
    if (isAnother || PART_NAMES.some((part) => keyOf(part, subject) !== keyOf(part, before))) {
      // After a failure, any change is a reason to try again.
      if (store.getState().failure !== null) this.underWay = undefined;
      store.setState({ subject, stopped: false });
    }

    // Work that is still wanted goes on, and takes up the other parts afterwards.
    if (!isAnother && this.isWorkStillWanted(subject)) return;
    if (this.underWay || this.nextPart()) this.computeMissingParts();
  }

  private clear(): void {
    if (!this.store.getState().subject) return;
    this.underWay = undefined;
    this.worker.cancel();
    this.store.setState(this.store.getInitialState());
  }

  /** The first part that is asked for and has no current answer, or else one with a partial answer. */
  private nextPart(): Part | undefined {
    const { answers, subject, stopped } = this.store.getState();
    if (!subject) return undefined;
    const asked = PART_NAMES.filter((part) => this.subscribers.get(part));
    return (
      asked.find((part) => answers[part]?.key !== keyOf(part, subject)) ??
      asked.find((part) => !stopped && isPartial(answers[part]!.value))
    );
  }

  private isWorkStillWanted(now: Subject): boolean {
    if (!this.underWay) return false;
    const { part, subject: asked } = this.underWay;
    if (!this.subscribers.get(part)) return false;
    // A slider moves faster than a large network answers. Cancelling at each step would end the worker,
    // and with it the Gramians that make the next step quick.
    const [earlier, later] = [asked.model.trial, now.model.trial];
    const isSameDrag = earlier && earlier.base === later?.base && now.model.ids.length > QUICK_SIZE;
    return keyOf(part, asked) === keyOf(part, isSameDrag ? { ...now, model: asked.model } : now);
  }

  private claimNextPart(): Part | undefined {
    const part = this.nextPart();
    this.underWay = part && { part, subject: this.store.getState().subject! };
    return part;
  }

  private computeMissingParts(): void {
    const { store, worker } = this;
    const busy = this.claimNextPart() !== undefined;
    store.setState({ busy, progress: null, failure: null });
    if (!busy) return worker.cancel();
    worker.submit({
      run: (api, isCancelled) => this.run(api, isCancelled),
      onProgress: (progress) => store.setState({ progress }),
      onFailure: (failure) => store.setState({ failure, busy: false, progress: null }),
    });
  }

  private async run(api: Remote<Engine>, isCancelled: () => boolean): Promise<void> {
    const { store } = this;
    let loaded: Model | undefined;
    for (let part = this.claimNextPart(); part; part = this.claimNextPart()) {
      const subject = store.getState().subject!;
      const { model } = subject;
      // Messages arrive in order, so the first call need not wait for the reply to this one.
      const loading = model !== loaded && load(api, model);
      loaded = model;
      const [value] = await Promise.all([PARTS[part].compute(api, subject), loading]);
      if (subject.slot !== store.getState().subject?.slot) return;
      // A late answer is better than an older one, but must not replace one that is current.
      if (isCancelled() && resultOf(store.getState(), part)?.current) return;
      const answer = { key: keyOf(part, subject), subject, value };
      store.setState(({ answers }) => ({
        answers: { ...answers, [part]: answer },
        progress: null,
      }));
      this.onAnswer?.();
      if (isCancelled()) return;
    }
    store.setState({ busy: false });
  }
}

/** The latest answer. The part is kept up to date while the component is mounted and `isWanted`. */
export function useKeptResult<P extends Part>(
  keeper: ResultKeeper,
  part: P,
  isWanted = true,
): Result<ValueOf<P>> | undefined {
  useEffect(() => (isWanted ? keeper.ask(part) : undefined), [keeper, part, isWanted]);
  return keeper.store(useShallow((results) => resultOf(results, part)));
}

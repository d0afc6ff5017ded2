import { wrap, type Remote } from 'comlink';
import type { Progress } from './progress';

export interface Job<Api> {
  /** Makes one or more calls. Between them it should return if `superseded()`. */
  run(api: Remote<Api>, superseded: () => boolean): Promise<void>;
  onProgress?(progress: Progress): void;
  onFailure(message: string): void;
}

/** One worker, running one job at a time. The latest job wins. */
export interface Lane<Api> {
  submit(job: Job<Api>): void;
  cancel(): void;
  /** Keeps the worker and its caches, even when idle, until the function returned is called. */
  retain(): () => void;
}

/** A stale job this young may finish: a new worker would start without its caches. */
const GRACE_MS = 250;

/** Long enough to glance at another tab and come back to a worker that still has its caches. */
export const IDLE_MS = 10_000;

interface Run<Api> {
  job: Job<Api>;
  started: number;
  stale: boolean;
  retried: boolean;
}

export function createLane<Api>(spawn: () => Worker): Lane<Api> {
  let connection: { worker: Worker; api: Remote<Api> } | undefined;
  let running: Run<Api> | undefined;
  let waiting: Job<Api> | undefined;
  let deadline: ReturnType<typeof setTimeout> | undefined;
  let idle: ReturnType<typeof setTimeout> | undefined;
  let retainers = 0;

  function connect(): Remote<Api> {
    if (connection) return connection.api;
    const worker = spawn();
    worker.addEventListener('message', ({ data }: MessageEvent<{ progress?: Progress }>) => {
      if (data.progress && running && !running.stale) running.job.onProgress?.(data.progress);
    });
    const onCrash = (event: Event): void => {
      event.preventDefault();
      if (connection?.worker === worker) recover('The background computation stopped.');
    };
    worker.addEventListener('error', onCrash);
    worker.addEventListener('messageerror', onCrash);
    connection = { worker, api: wrap<Api>(worker) };
    return connection.api;
  }

  function disconnect(): void {
    connection?.worker.terminate();
    connection = undefined;
  }

  function start(job: Job<Api>, retried: boolean): void {
    const run: Run<Api> = { job, started: performance.now(), stale: false, retried };
    running = run;
    job
      .run(connect(), () => run.stale || running !== run)
      .then(
        () => running === run && next(),
        (error: unknown) => {
          if (running !== run) return;
          const message = error instanceof Error ? error.message : String(error);
          // Refused input would be refused again; anything else may have left the worker unsound.
          if (error instanceof Error && error.name === 'InputError') fail(run, message);
          else recover(message);
        },
      );
  }

  function next(): void {
    clearTimeout(deadline);
    const job = waiting;
    running = waiting = undefined;
    if (job) start(job, false);
    watchIdleness();
  }

  function watchIdleness(): void {
    clearTimeout(idle);
    if (connection && !running && retainers === 0) idle = setTimeout(disconnect, IDLE_MS);
  }

  function retain(): () => void {
    retainers++;
    watchIdleness();
    return () => {
      retainers--;
      watchIdleness();
    };
  }

  function fail(run: Run<Api>, message: string): void {
    next();
    if (!run.stale) run.job.onFailure(message);
  }

  function recover(message: string): void {
    disconnect();
    if (!running) return;
    if (running.stale || running.retried) fail(running, message);
    else start(running.job, true);
  }

  function supersede(job: Job<Api> | undefined): void {
    waiting = job;
    if (!running) return next();
    if (running.stale) return;
    running.stale = true;
    // Comlink cannot cancel a call, so the worker goes, and the job's promise never settles.
    deadline = setTimeout(
      () => {
        disconnect();
        next();
      },
      running.started + GRACE_MS - performance.now(),
    );
  }

  return { submit: supersede, cancel: () => supersede(undefined), retain };
}

// Runs jobs on a Web Worker. It cancels a job that is no longer wanted, restarts a worker that has
// crashed, and ends one that is idle.
import { wrap, type Remote } from 'comlink';
import { messageOf } from '../network/error-message';
import type { Progress } from './progress';

export interface Job<Api> {
  /** Makes one or more calls to the worker. Between them it should return if `isCancelled()`. */
  run(api: Remote<Api>, isCancelled: () => boolean): Promise<void>;
  onProgress?(progress: Progress): void;
  onFailure(message: string): void;
}

/** One worker, which runs one job at a time. */
export interface SupervisedWorker<Api> {
  /** Cancels any earlier job, running or waiting, and runs this one next. */
  submit(job: Job<Api>): void;
  cancel(): void;
  /** Keeps the worker and its caches, even when idle, until the function returned is called. */
  retain(): () => void;
}

/**
 * A cancelled job may run until it is this old. The value is a choice: a longer wait delays the next
 * job, and a shorter one more often costs a new worker, which starts without its caches.
 */
const GRACE_MS = 250;

/** Long enough to look at another tab and come back to a worker that still has its caches. */
export const IDLE_MS = 10_000;

/** One attempt at a job. A job whose worker crashes gets a second attempt, and no third. */
interface Attempt<Api> {
  job: Job<Api>;
  started: number;
  isCancelled: boolean;
  isSecond: boolean;
}

/** `spawn` starts the worker: for the first job, and again whenever the worker has been ended. */
export function supervise<Api>(spawn: () => Worker): SupervisedWorker<Api> {
  let connection: { worker: Worker; api: Remote<Api> } | undefined;
  let running: Attempt<Api> | undefined;
  let waiting: Job<Api> | undefined;
  let graceTimer: ReturnType<typeof setTimeout> | undefined;
  let idleTimer: ReturnType<typeof setTimeout> | undefined;
  let retainCount = 0;

  function connect(): Remote<Api> {
    if (connection) return connection.api;
    const worker = spawn();
    worker.addEventListener('message', ({ data }: MessageEvent<{ progress?: Progress }>) => {
      if (data.progress && running && !running.isCancelled) running.job.onProgress?.(data.progress);
    });
    const onCrash = (event: Event): void => {
      event.preventDefault();
      if (connection?.worker === worker) restart('The background computation stopped.');
    };
    worker.addEventListener('error', onCrash);
    worker.addEventListener('messageerror', onCrash);
    connection = { worker, api: wrap<Api>(worker) };
    return connection.api;
  }

  function terminate(): void {
    connection?.worker.terminate();
    connection = undefined;
  }

  function start(job: Job<Api>, isSecond: boolean): void {
    const attempt: Attempt<Api> = { job, started: performance.now(), isCancelled: false, isSecond };
    running = attempt;
    job
      .run(connect(), () => attempt.isCancelled || running !== attempt)
      .then(
        () => running === attempt && startWaitingJob(),
        (error: unknown) => {
          if (running !== attempt) return;
          // Refused input would be refused again. Any other error may have left the worker unsound.
          if (error instanceof Error && error.name === 'InputError') fail(attempt, error.message);
          else restart(messageOf(error));
        },
      );
  }

  function startWaitingJob(): void {
    clearTimeout(graceTimer);
    const job = waiting;
    running = waiting = undefined;
    if (job) start(job, false);
    resetIdleTimer();
  }

  function resetIdleTimer(): void {
    clearTimeout(idleTimer);
    if (connection && !running && retainCount === 0) idleTimer = setTimeout(terminate, IDLE_MS);
  }

  function retain(): () => void {
    retainCount++;
    resetIdleTimer();
    return () => {
      retainCount--;
      resetIdleTimer();
    };
  }

  function fail(attempt: Attempt<Api>, message: string): void {
    startWaitingJob();
    if (!attempt.isCancelled) attempt.job.onFailure(message);
  }

  function restart(message: string): void {
    terminate();
    if (!running) return;
    if (running.isCancelled || running.isSecond) fail(running, message);
    else start(running.job, true);
  }

  function replaceJob(job: Job<Api> | undefined): void {
    waiting = job;
    if (!running) return startWaitingJob();
    if (running.isCancelled) return;
    running.isCancelled = true;
    // Comlink cannot cancel a call, so the worker is ended, and the job's promise never settles.
    graceTimer = setTimeout(
      () => {
        terminate();
        startWaitingJob();
      },
      running.started + GRACE_MS - performance.now(),
    );
  }

  return { submit: replaceJob, cancel: () => replaceJob(undefined), retain };
}

import type { Remote } from 'comlink';
import { useEffect, useRef, useState } from 'react';
import { useDocument } from '../../../state/document';
import type { SupervisedWorker } from '../../../worker/supervisor';
import type { Progress } from '../../../worker/progress';

/** Calls a worker. It may `publish` partial values, and should stop early once `isCancelled()`. */
export type Task<Api, T> = (
  api: Remote<Api>,
  job: { publish(value: T): void; isCancelled(): boolean },
) => Promise<T>;

export interface JobState<T> {
  /**
   * The latest value. Unless `current`, it is an earlier task's, and must look out of date. It is
   * never about a network that was open before this one.
   */
  value: T | undefined;
  current: boolean;
  running: boolean;
  progress: Progress | undefined;
  error: string | undefined;
}

/** Runs a memoised task whenever it changes. Null, or unmounting, cancels. Each hook needs its own worker. */
export function useJob<Api, T>(
  worker: SupervisedWorker<Api>,
  task: Task<Api, T> | null,
): JobState<T> {
  const [answer, setAnswer] = useState<{ task: unknown; slot: string; value: T }>();
  const [status, setStatus] = useState<{
    task: unknown;
    ended?: boolean;
    progress?: Progress;
    error?: string;
  }>();

  const slot = useDocument((state) => state.slot);
  // A task that does not read the network need not start again when another is opened.
  const shownSlot = useRef(slot);
  useEffect(() => {
    shownSlot.current = slot;
  }, [slot]);

  useEffect(() => worker.retain(), [worker]);

  useEffect(() => {
    if (!task) return;
    const askedIn = shownSlot.current;
    const publish = (value: T): void => setAnswer({ task, slot: askedIn, value });
    setStatus({ task });
    worker.submit({
      async run(api, isCancelled) {
        const value = await task(api, { publish, isCancelled });
        if (isCancelled()) return;
        publish(value);
        setStatus({ task, ended: true });
      },
      onProgress: (progress) => setStatus({ task, progress }),
      onFailure: (error) => setStatus({ task, ended: true, error }),
    });
    return () => worker.cancel();
  }, [worker, task]);

  const own = task && status?.task === task ? status : undefined;
  const current = task !== null && answer?.task === task;
  return {
    value: current || answer?.slot === slot ? answer?.value : undefined,
    current,
    running: task !== null && !own?.ended,
    progress: own?.progress,
    error: own?.error,
  };
}

import type { Remote } from 'comlink';
import { useEffect, useState } from 'react';
import type { Lane } from '../../worker/lane';
import type { Progress } from '../../worker/progress';

/** Calls a worker. It may `publish` partial values, and should stop early once `superseded()`. */
export type Task<Api, T> = (
  api: Remote<Api>,
  job: { publish(value: T): void; superseded(): boolean },
) => Promise<T>;

export interface JobState<T> {
  /** The latest value. Unless `current`, it is an earlier task's, and must look out of date. */
  value: T | undefined;
  current: boolean;
  running: boolean;
  progress: Progress | undefined;
  error: string | undefined;
}

/** Runs a memoised task whenever it changes. Null, or unmounting, cancels. One lane, one hook. */
export function useJob<Api, T>(lane: Lane<Api>, task: Task<Api, T> | null): JobState<T> {
  const [answer, setAnswer] = useState<{ task: unknown; value: T }>();
  const [status, setStatus] = useState<{
    task: unknown;
    ended?: boolean;
    progress?: Progress;
    error?: string;
  }>();

  useEffect(() => {
    if (!task) return;
    const publish = (value: T): void => setAnswer({ task, value });
    setStatus({ task });
    lane.submit({
      async run(api, superseded) {
        const value = await task(api, { publish, superseded });
        if (superseded()) return;
        publish(value);
        setStatus({ task, ended: true });
      },
      onProgress: (progress) => setStatus({ task, progress }),
      onFailure: (error) => setStatus({ task, ended: true, error }),
    });
    return () => lane.cancel();
  }, [lane, task]);

  const own = task && status?.task === task ? status : undefined;
  return {
    value: answer?.value,
    current: task !== null && answer?.task === task,
    running: task !== null && !own?.ended,
    progress: own?.progress,
    error: own?.error,
  };
}

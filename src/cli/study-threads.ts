import { Worker } from 'node:worker_threads';
import type { StudySettings } from '../control/study/settings';
import type { NetworkResult } from '../control/study/study-network';
import { InputError } from '../network/input-error';

/** Hands the networks out to threads, one at a time, until all are done or `signal` aborts. */
export async function studyOnThreads(
  settings: StudySettings,
  threads: number,
  signal: AbortSignal,
  onResult: (result: NetworkResult) => void,
): Promise<void> {
  const file = new URL(/* @vite-ignore */ './study.worker.js', import.meta.url);
  const workers = Array.from(
    { length: Math.min(threads, settings.networks) },
    () => new Worker(file, { workerData: settings }),
  );
  let [started, done] = [0, 0];
  try {
    await new Promise<void>((resolve, reject) => {
      signal.addEventListener('abort', () => resolve());
      for (const worker of workers) {
        // An error loses its class on the way out of a thread, but keeps its name.
        worker.on('error', (error) =>
          reject(error.name === 'InputError' ? new InputError(error.message) : error),
        );
        worker.on('message', (result: NetworkResult) => {
          if (started < settings.networks) worker.postMessage(started++);
          try {
            onResult(result);
          } catch (error) {
            reject(error);
          }
          if (++done === settings.networks) resolve();
        });
        worker.postMessage(started++);
      }
    });
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}

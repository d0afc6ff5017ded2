import { fork, type ChildProcess } from 'node:child_process';
import type { NetworkResult, StudySettings } from '../api/paper';
import { InputError } from '../network/input-error';
import type { StudyJob, StudyReply } from './study.worker';

/**
 * Not a worker thread: Node 20 aborts the whole program when a thread ends while its code is being
 * optimised. The "advanced" serialization keeps NaN and Infinity.
 */
function startWorker(): ChildProcess {
  const file = new URL(/* @vite-ignore */ './study.worker.js', import.meta.url);
  return fork(file, { serialization: 'advanced', stdio: ['ignore', 'ignore', 'ignore', 'ipc'] });
}

function resultIn(reply: StudyReply): NetworkResult {
  if ('result' in reply) return reply.result;
  throw reply.isInput ? new InputError(reply.failure) : new Error(reply.failure);
}

/** Hands the networks out to processes, one at a time, until all are done or `signal` aborts. */
export async function studyInProcesses(
  settings: StudySettings,
  count: number,
  signal: AbortSignal,
  onResult: (result: NetworkResult) => void,
): Promise<void> {
  const workers = Array.from({ length: Math.min(count, settings.networks) }, startWorker);
  let [started, done] = [0, 0];
  const giveNext = (worker: ChildProcess): void => {
    if (started === settings.networks) return;
    // Sending fails only to a worker that has ended, which its exit reports.
    worker.send({ settings, index: started++ } satisfies StudyJob, () => {});
  };
  try {
    await new Promise<void>((resolve, reject) => {
      signal.addEventListener('abort', () => resolve());
      for (const worker of workers) {
        worker.on('error', reject);
        worker.on('exit', (status, cause) => {
          // Ctrl-C in a terminal reaches the workers too, and may reach them first.
          if (cause === 'SIGINT') resolve();
          else reject(new Error(`A worker ended early (${cause ?? `status ${status}`}).`));
        });
        worker.on('message', (reply: StudyReply) => {
          giveNext(worker);
          try {
            onResult(resultIn(reply));
          } catch (error) {
            reject(error);
          }
          if (++done === settings.networks) resolve();
        });
        giveNext(worker);
      }
    });
  } finally {
    for (const worker of workers) worker.removeAllListeners('message').kill();
  }
}

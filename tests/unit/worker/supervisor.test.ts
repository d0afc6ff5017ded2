import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { supervise, IDLE_MS } from '../../../src/worker/supervisor';

class FakeWorker extends EventTarget {
  terminated = false;
  postMessage() {}
  terminate() {
    this.terminated = true;
  }
}

let workers, log, supervised;

function job(name, milliseconds, error?) {
  return {
    async run(_api, isCancelled) {
      log.push(`start ${name}`);
      await new Promise((resolve) => setTimeout(resolve, milliseconds));
      if (error) throw error;
      if (!isCancelled()) log.push(`done ${name}`);
    },
    onFailure: (message) => log.push(`failed ${name}: ${message}`),
  };
}

beforeEach(() => {
  vi.useFakeTimers();
  [workers, log] = [[], []];
  supervised = supervise(() => workers[workers.push(new FakeWorker()) - 1]);
});
afterEach(() => vi.useRealTimers());

it('skips to the latest job, and keeps the worker of a quick one', async () => {
  for (const name of 'abc') supervised.submit(job(name, 10));
  await vi.advanceTimersByTimeAsync(100);
  expect(log).toEqual(['start a', 'start c', 'done c']);
  expect(workers.map(({ terminated }) => terminated)).toEqual([false]);
});

it('ends a long stale job with its worker', async () => {
  supervised.submit(job('a', 60_000));
  supervised.submit(job('b', 10));
  await vi.advanceTimersByTimeAsync(300);
  expect(log).toEqual(['start a', 'start b', 'done b']);
  expect(workers.map(({ terminated }) => terminated)).toEqual([true, false]);
});

it('tries a job once more in a new worker after a crash, then reports it', async () => {
  supervised.submit(job('a', 10));
  for (const k of [0, 1]) workers[k].dispatchEvent(new Event('error'));
  expect(log).toEqual(['start a', 'start a', 'failed a: The background computation stopped.']);
  supervised.submit(job('b', 10));
  await vi.runAllTimersAsync();
  expect(log.slice(3)).toEqual(['start b', 'done b']);
});

it('reports refused input at once', async () => {
  supervised.submit(job('a', 10, Object.assign(new Error('bad'), { name: 'InputError' })));
  await vi.runAllTimersAsync();
  expect(log).toEqual(['start a', 'failed a: bad']);
});

it('ends an idle worker, never a busy one, and starts another for the next job', async () => {
  supervised.submit(job('a', 10));
  await vi.advanceTimersByTimeAsync(IDLE_MS / 2);
  supervised.submit(job('b', 2 * IDLE_MS));
  await vi.advanceTimersByTimeAsync(2 * IDLE_MS);
  expect(workers.map(({ terminated }) => terminated)).toEqual([false]);
  await vi.advanceTimersByTimeAsync(IDLE_MS);
  supervised.submit(job('c', 10));
  expect(workers.map(({ terminated }) => terminated)).toEqual([true, false]);
});

it('keeps an idle worker for as long as it is retained', async () => {
  const release = supervised.retain();
  supervised.submit(job('a', 10));
  await vi.runAllTimersAsync();
  expect(workers[0].terminated).toBe(false);
  release();
  await vi.runAllTimersAsync();
  expect(workers[0].terminated).toBe(true);
});

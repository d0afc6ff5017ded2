import { afterEach, expect, it, vi } from 'vitest';
import { changeDraft, runStudy } from '../../../src/state/random-study';
import { studyOnPool } from '../../../src/worker/study-pool';

vi.mock('../../../src/worker/study-pool', () => ({ CORES: 1, studyOnPool: vi.fn() }));

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

it('warns before closing loses a long study, running or done, but not a short one', async () => {
  const page = new EventTarget();
  vi.stubGlobal('addEventListener', page.addEventListener.bind(page));
  const warns = () => !page.dispatchEvent(new Event('beforeunload', { cancelable: true }));
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => now);
  async function warningsOf(seed, seconds) {
    let whileRunning;
    vi.mocked(studyOnPool).mockImplementation(async (_settings, _missing, _signal, report) => {
      now += 1000 * seconds;
      whileRunning = warns();
      report({ index: 0 });
    });
    changeDraft({ seed });
    await runStudy();
    return [whileRunning, warns()];
  }
  expect(await warningsOf(1, 15)).toEqual([false, false]);
  expect(await warningsOf(1, 15)).toEqual([true, true]);
  expect(await warningsOf(2, 15)).toEqual([false, false]);
});

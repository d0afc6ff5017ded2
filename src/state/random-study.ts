import {
  checkedSettings,
  DEFAULT_SETTINGS,
  type NetworkResult,
  type StudySettings,
} from '../api/paper';
import { messageOf } from '../network/error-message';
import { CORES, studyOnPool } from '../worker/study-pool';
import { createPaced } from './paced-store';

/** At the paper's settings one core gets through about this many networks in half a minute. */
const NETWORKS_PER_CORE = 6;

/** Closing the page asks for confirmation only if the study took longer than this. */
const LONG_STUDY_MS = 20_000;

/** The study is in a store so that it keeps running while other tabs and pages are shown. */
interface RandomStudy {
  /** What the next run will use. */
  draft: StudySettings;
  /** What `results` were computed with. */
  settings: StudySettings;
  results: NetworkResult[];
  /** When the run began, how many networks were done by then, and when the last one came. */
  running: { since: number; doneBefore: number; latest: number } | null;
  failure: string | null;
}

export const APP_SETTINGS = { ...DEFAULT_SETTINGS, networks: NETWORKS_PER_CORE * CORES };

export const useRandomStudy = createPaced<RandomStudy>(() => ({
  draft: APP_SETTINGS,
  settings: APP_SETTINGS,
  results: [],
  running: null,
  failure: null,
}));

let controller: AbortController | undefined;

/** How long the runs that have ended spent on the present results. */
let spentMs = 0;

/** Results are kept only in memory. */
function warnOfLongStudy(event: BeforeUnloadEvent): void {
  const { running } = useRandomStudy.getState();
  const runningMs = running ? performance.now() - running.since : 0;
  if (spentMs + runningMs >= LONG_STUDY_MS) event.preventDefault();
}

/** Returns the reason if the change is refused. */
export function changeDraft(change: Partial<StudySettings>): string | void {
  try {
    useRandomStudy.setState({
      draft: checkedSettings({ ...useRandomStudy.getState().draft, ...change }),
    });
  } catch (error) {
    return messageOf(error);
  }
}

/** The results that are still valid for the draft settings, and need not be computed again. */
export function reusableResults({ draft, settings, results }: RandomStudy): NetworkResult[] {
  const key = (each: StudySettings): string => {
    const { seed, nodes, inputs, density, radius, weights } = each;
    return JSON.stringify([seed, nodes, inputs, density, radius, weights]);
  };
  return key(draft) === key(settings) ? results.filter(({ index }) => index < draft.networks) : [];
}

export async function runStudy(): Promise<void> {
  const state = useRandomStudy.getState();
  if (state.running) return;
  const [settings, results] = [state.draft, reusableResults(state)];
  const done = new Set(results.map(({ index }) => index));
  const missing = [...Array(settings.networks).keys()].filter((index) => !done.has(index));
  const running = { since: performance.now(), doneBefore: done.size, latest: performance.now() };
  useRandomStudy.setState({ settings, results, running, failure: null });
  if (results.length === 0) spentMs = 0;
  addEventListener('beforeunload', warnOfLongStudy);
  controller = new AbortController();
  try {
    await studyOnPool(settings, missing, controller.signal, (result) =>
      useRandomStudy.setState((now) => ({
        results: [...now.results, result],
        running: { ...running, latest: performance.now() },
      })),
    );
  } catch (error) {
    useRandomStudy.setState({ failure: messageOf(error) });
  }
  spentMs += useRandomStudy.getState().running!.latest - running.since;
  useRandomStudy.setState({ running: null });
}

export function cancelStudy(): void {
  controller?.abort();
}

// The results about the network on screen, with any weight that is being tried.
import { currentDocument, useDocument } from './document';
import { previewModelOf } from './model';
import { holdScreen, releaseScreen } from './paced-store';
import { QUICK_SIZE, ResultKeeper, resultOf, useKeptResult, type Result } from './result-keeper';
import type { Part, Subject, ValueOf } from './result-parts';
import { useSelection } from './selection';
import { objectiveOf, useView } from './view';

export { resultOf };
export type { Part, Result, ValueOf };

let isStarted = false;

function currentSubject(): Subject | null {
  if (!isStarted) return null;
  const [document, view] = [currentDocument(), useView.getState()];
  const model = previewModelOf(document, useSelection.getState());
  const isNew = model !== useResults.getState().subject?.model;
  if (isNew && model.ids.length <= QUICK_SIZE) holdScreen();
  return {
    slot: useDocument.getState().slot,
    model,
    score: view.score,
    objective: objectiveOf(view),
    inputs: chosenColumns(document.inputs, view.inputs),
  };
}

export const results: ResultKeeper = new ResultKeeper(currentSubject, releaseScreen);
export const useResults = results.store;

/** The latest answer. The part is kept up to date while the component is mounted and `isWanted`. */
export function useResult<P extends Part>(
  part: P,
  isWanted = true,
): Result<ValueOf<P>> | undefined {
  return useKeptResult(results, part, isWanted);
}

/** The columns of the inputs chosen in the view; undefined if that is all of them, or none. */
export function chosenColumns(
  all: readonly { id: string }[],
  chosen: readonly string[] | null,
): number[] | undefined {
  if (!chosen) return undefined;
  const ids = new Set(chosen);
  const columns = all.flatMap(({ id }, column) => (ids.has(id) ? [column] : []));
  return columns.length && columns.length < all.length ? columns : undefined;
}

/** With fewer cores than this, two busy workers slow each other and the page. */
const ENOUGH_CORES = 4;

function isEcmAwaited(): boolean {
  const state = useResults.getState();
  return state.busy && !resultOf(state, 'centrality')?.current;
}

/** Resolves once another worker can start without holding up the ECM. */
export function roomForMoreWork(): Promise<void> {
  if (navigator.hardwareConcurrency >= ENOUGH_CORES || !isEcmAwaited()) return Promise.resolve();
  return new Promise((resolve) => {
    const unsubscribe = useResults.subscribe(() => {
      if (isEcmAwaited()) return;
      unsubscribe();
      resolve();
    });
  });
}

/** From now on the results follow the document, the view and the preview. */
export function startEngine(): void {
  isStarted = true;
  // The first ECM does not wait for the first render, and the next edit not for a new worker.
  results.ask('centrality');
  for (const store of [useDocument, useView, useSelection, useResults])
    store.subscribe(results.scheduleRefresh);
  results.refresh();
}

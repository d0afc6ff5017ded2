// Choosing the edge score on screen. Each choice brings the ranking that suits it.
import { DIFFERENCE_RANKING, SCORES, type Score } from '../api/scores';
import { comparisonOf, useBaseline, useComparing } from './baseline';
import { useDocument } from './document';
import { followBestEdge } from './selection';
import { setView, useView } from './view';
import { inSandbox } from './workspace';

function show(score: Score, showsDifference: boolean): void {
  const { ranking, isLinearInEcm } = SCORES[score];
  useComparing.setState({ showsDifference });
  setView({
    score,
    ...(showsDifference ? DIFFERENCE_RANKING : ranking),
    ...((showsDifference || !isLinearInEcm) && { inputs: null }),
  });
  followBestEdge();
}

export function chooseScore(score: Score): void {
  const isInLesson = useView.getState().page === 'learn';
  show(score, !isInLesson && useComparing.getState().showsDifference);
}

export function showDifference(isShown: boolean): void {
  show(useView.getState().score, isShown);
}

export function stopComparing(): void {
  if (useComparing.getState().showsDifference) showDifference(false);
  useComparing.setState({ baseline: null });
}

export function useShowsDifference(): boolean {
  const isChosen = useComparing(({ showsDifference }) => showsDifference);
  return useBaseline() !== null && isChosen;
}

/** Whether each input has a share of the score on screen. */
export function useHasInputShares(): boolean {
  const isLinear = useView(({ score }) => SCORES[score].isLinearInEcm);
  return !useShowsDifference() && isLinear;
}

// Opening a network that has no node in common with the baseline ends the comparison.
useDocument.subscribe(({ document, slot }, before) => {
  const { baseline } = useComparing.getState();
  if (!baseline || slot === before.slot || inSandbox()) return;
  if (comparisonOf(document, baseline).places.every((place) => place < 0)) stopComparing();
});

// A link may ask for some inputs' share, which the difference does not have.
useView.subscribe(({ inputs }) => {
  if (inputs && !inSandbox() && useComparing.getState().showsDifference)
    useComparing.setState({ showsDifference: false });
});

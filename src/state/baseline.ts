// The network that the present one is compared with. It lasts as long as the page.
import { compare, type Comparison } from '../network/comparison';
import type { NetworkDocument } from '../network/document';
import { newSlot } from './document';
import { buildModel, type Model } from './model';
import { createPaced } from './paced-store';
import { ResultKeeper } from './result-keeper';
import { objectiveOf, setView, useView, type View } from './view';

export interface Baseline {
  /** Tells one baseline's results from another's. */
  readonly slot: string;
  /** Where it came from, in words. */
  readonly name: string;
  readonly document: NetworkDocument;
  readonly model: Model;
}

export interface Comparing {
  baseline: Baseline | null;
  /** The score on screen is the present one less the baseline's. */
  showsDifference: boolean;
  isDialogOpen: boolean;
}

export const useComparing = createPaced<Comparing>(() => ({
  baseline: null,
  showsDifference: false,
  isDialogOpen: false,
}));

export function setBaseline(document: NetworkDocument, name: string): void {
  const baseline = { slot: newSlot(), name, document, model: buildModel(document) };
  useComparing.setState({ baseline, isDialogOpen: false });
}

export function openCompare(): void {
  if (useView.getState().page === 'learn') setView({ page: 'explore' });
  useComparing.setState({ isDialogOpen: true });
}

export function closeCompare(): void {
  useComparing.setState({ isDialogOpen: false });
}

/** A lesson shows a network of its own, which the user's baseline has nothing to do with. */
export function baselineIn({ baseline }: Comparing, { page }: Pick<View, 'page'>): Baseline | null {
  return page === 'learn' ? null : baseline;
}

export function useBaseline(): Baseline | null {
  return baselineIn(useComparing(), { page: useView((view) => view.page) });
}

let latest: { document: NetworkDocument; baseline: Baseline; comparison: Comparison } | undefined;

/** Every reader gets the same object for one pair of networks. */
export function comparisonOf(document: NetworkDocument, baseline: Baseline): Comparison {
  if (latest?.document !== document || latest.baseline !== baseline)
    latest = { document, baseline, comparison: compare(document, baseline.document) };
  return latest.comparison;
}

/** The baseline's results, for the metric and the score on screen. */
export const baselineResults = new ResultKeeper(() => {
  const [{ baseline }, view] = [useComparing.getState(), useView.getState()];
  return baseline && { ...baseline, score: view.score, objective: objectiveOf(view) };
});

for (const store of [useComparing, useView]) store.subscribe(baselineResults.scheduleRefresh);

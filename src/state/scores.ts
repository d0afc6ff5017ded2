// The edge score on screen. The heatmap, the ranking, the graph, the headline and the export read it.
import { useMemo } from 'react';
import { rankEdges } from '../api/analysis';
import { refusal, type Outcome } from '../api/model';
import { scoreDifference, SCORES, type EdgeScores, type Score } from '../api/scores';
import {
  baselineIn,
  baselineResults,
  comparisonOf,
  useBaseline,
  useComparing,
  type Baseline,
} from './baseline';
import { currentDocument, useDocument } from './document';
import { edgeEndsIn, type Model } from './model';
import {
  QUICK_SIZE,
  ResultKeeper,
  resultOf,
  useKeptResult,
  type Result,
  type Results,
} from './result-keeper';
import type { ValueOf } from './result-parts';
import { results, useResult, useResults } from './results';
import { useShowsDifference } from './score-choice';
import { selectEdge, useSelection } from './selection';
import { useView } from './view';

export interface Scores extends EdgeScores {
  readonly score: Score;
  /** They are the present scores less the baseline's. */
  readonly isDifference?: boolean;
}

type Shown = Result<Outcome<Scores>>;

/**
 * A score that goes edge by edge has a worker of its own, so that it holds up no other result. On a
 * large network it leaves out a weight that is only being tried, or each step would start it afresh.
 */
const edgeByEdge: ResultKeeper = new ResultKeeper(() => {
  const { subject } = useResults.getState();
  if (!subject) return null;
  // Its answer outlasts a look at another score.
  const score = SCORES[subject.score].isLinearInEcm
    ? edgeByEdge.store.getState().subject?.score
    : subject.score;
  if (!score) return null;
  const { model } = subject;
  return {
    ...subject,
    score,
    model: model.ids.length > QUICK_SIZE ? (model.trial?.base ?? model) : model,
  };
});

const keeperOf = (score: Score): ResultKeeper =>
  SCORES[score].isLinearInEcm ? results : edgeByEdge;

/** Every reader gets the same object for one result, so that it can be a memo's dependency. */
const ecmScores = new WeakMap<object, Outcome<Scores>>();

function scoresOfEcm(centrality: ValueOf<'centrality'>): Outcome<Scores> {
  if (!centrality.ok) return centrality;
  const { ecm: scores, digits } = centrality;
  if (!ecmScores.has(centrality))
    ecmScores.set(centrality, { ok: true, scores, digits, score: 'ecm' });
  return ecmScores.get(centrality)!;
}

/** Until a score has its first answer, the ECM stays on screen as out of date. */
function presentScores(
  score: Score,
  ecm: Result<ValueOf<'centrality'>> | undefined,
  chosen: Shown | undefined,
  model: Model | undefined,
): Shown | undefined {
  if (score !== 'ecm' && chosen)
    return { ...chosen, current: chosen.current && chosen.model === model };
  return ecm && { ...ecm, value: scoresOfEcm(ecm.value), current: ecm.current && score === 'ecm' };
}

function differenceOf(
  now: Scores,
  before: Outcome<Scores>,
  model: Model,
  baseline: Baseline,
): Outcome<Scores> {
  if (!before.ok)
    return refusal('not-applicable', `The baseline has no such score. ${before.problem.message}`);
  const document = currentDocument();
  const { places } = comparisonOf(document, baseline);
  if (places.every((place) => place < 0))
    return refusal('not-applicable', 'The baseline has no node in common with this network.');
  // Scores that are out of date may be about other nodes than the document has now.
  const placeOf = new Map(document.nodes.map(({ id }, k) => [id, places[k]]));
  const matched = model.ids.map((id) => placeOf.get(id) ?? -1);
  return {
    ok: true,
    ...scoreDifference(now, before, matched),
    score: now.score,
    isDifference: true,
  };
}

let latest: { from: unknown[]; difference: Outcome<Scores> } | undefined;

function lessBaseline(
  now: Shown | undefined,
  before: Shown | undefined,
  baseline: Baseline,
): Shown | undefined {
  if (!now?.value.ok) return now;
  const isAlike =
    before?.objective.metric === now.objective.metric &&
    before.objective.epsilon === now.objective.epsilon &&
    (!before.value.ok || before.value.score === now.value.score);
  if (!isAlike) return { ...now, current: false };
  const from = [now.value, before.value, currentDocument().nodes];
  if (!latest || from.some((part, k) => part !== latest!.from[k]))
    latest = { from, difference: differenceOf(now.value, before.value, now.model, baseline) };
  return { ...now, value: latest.difference, current: now.current && before.current };
}

export function useScores(): Shown | undefined {
  const [score, baseline, isDifference] = [
    useView((view) => view.score),
    useBaseline(),
    useShowsDifference(),
  ];
  const model = useResults(({ subject }) => (score === 'ecm' ? undefined : subject?.model));
  const ecm = useResult('centrality');
  const chosen = useKeptResult(keeperOf(score), 'scores', score !== 'ecm');
  const before = useKeptResult(baselineResults, 'scores', isDifference);
  // Renaming a node can change which of the baseline's nodes it matches.
  const nodes = useDocument(({ document }) => isDifference && document.nodes);
  return useMemo(() => {
    const now = presentScores(score, ecm, chosen, model);
    return baseline && nodes ? lessBaseline(now, before, baseline) : now;
  }, [score, ecm, chosen, model, baseline, before, nodes]);
}

/** What `useScores` gives, outside a component. */
function scoresNow(): Shown | undefined {
  const [view, comparing, state] = [
    useView.getState(),
    useComparing.getState(),
    useResults.getState(),
  ];
  const chosen = resultOf(keeperOf(view.score).store.getState(), 'scores');
  const now = presentScores(
    view.score,
    resultOf(state, 'centrality'),
    chosen,
    state.subject?.model,
  );
  const baseline = comparing.showsDifference && baselineIn(comparing, view);
  return baseline
    ? lessBaseline(now, resultOf(baselineResults.store.getState(), 'scores'), baseline)
    : now;
}

const SLOW_KEEPERS = [edgeByEdge, baselineResults];

/** Stops a score that goes edge by edge, and keeps what it has found. */
export function stopScoring(): void {
  for (const keeper of SLOW_KEEPERS) keeper.stop();
}

/** Goes on after a stop, and tries again after a failure. */
export function resumeComputing(): void {
  for (const keeper of [results, ...SLOW_KEEPERS]) keeper.resume();
}

export function useIsScoring(): boolean {
  const isRunning = ({ busy, stopped }: Results): boolean => busy && !stopped;
  return [edgeByEdge.store(isRunning), baselineResults.store(isRunning)].includes(true);
}

/** Why the work on the matrices has failed, if it has. */
export function useFailure(): string | null {
  const own = useResults(({ failure }) => failure);
  const slow = keeperOf(useView((view) => view.score)).store(({ failure }) => failure);
  const baseline = baselineResults.store(({ failure }) => failure);
  const isDifference = useShowsDifference();
  return own ?? slow ?? (isDifference ? baseline : null);
}

function selectBestIfAwaited(): void {
  if (!useSelection.getState().awaitsBest) return;
  // The results must first know of the change that asked for the best edge.
  for (const keeper of [results, ...SLOW_KEEPERS]) keeper.refresh();
  const result = scoresNow();
  if (!result?.current) return;
  const { value, model } = result;
  const [best] = value.ok ? rankEdges(value.scores, model.system.A, useView.getState(), 1) : [];
  if (best) selectEdge(edgeEndsIn(model, best));
  useSelection.setState({ awaitsBest: false, followsBest: true });
}

useResults.subscribe(edgeByEdge.scheduleRefresh);
for (const store of [useSelection, useResults, edgeByEdge.store, baselineResults.store])
  store.subscribe(() => queueMicrotask(selectBestIfAwaited));

import { useMemo, type ReactElement } from 'react';
import { meritOf, rankEdges, type RankedEdge } from '../../../api/analysis';
import { definitionOf } from '../../../api/model';
import { DIFFERENCE_RANKING, isUnfinished, SCORES } from '../../../api/scores';
import { useDocument } from '../../../state/document';
import { edgeEndsIn, edgeName, useLabels, weightIn, type Model } from '../../../state/model';
import { chosenColumns, type Result } from '../../../state/results';
import { revealSelection } from '../../../state/reveal';
import type { Scores } from '../../../state/scores';
import { hoverEdge, selectEdge } from '../../../state/selection';
import { useView } from '../../../state/view';
import { scoreFormat } from '../../kit/text/scores';

function EdgeLink({ model, edge }: { model: Model; edge: RankedEdge }): ReactElement {
  const [labels, ends] = [useLabels(model), edgeEndsIn(model, edge)];
  return (
    <button
      className="best-edge"
      aria-label={`Show the best edge, from ${labels[edge.source]} to ${labels[edge.target]}`}
      onClick={() => {
        selectEdge(ends);
        revealSelection();
      }}
      onPointerEnter={() => hoverEdge(ends)}
      onPointerLeave={() => hoverEdge(null)}
    >
      {edgeName(labels, edge, model.system.symmetric)}
    </button>
  );
}

/** The words that limit a claim to the edges and the inputs that it is known for. */
function useProviso(scores: Scores): string {
  const inputs = useDocument(({ document }) => document.inputs);
  const isShare =
    chosenColumns(
      inputs,
      useView((view) => view.inputs),
    ) !== undefined;
  if (isUnfinished(scores)) return ', of those tried so far';
  if (isShare && SCORES[scores.score].isLinearInEcm) return ', by the chosen inputs’ share';
  const hasGaps = (scores.isDifference || scores.gaps) && scores.scores.data.some(Number.isNaN);
  return hasGaps ? ', of those with a score' : '';
}

/** A sentence on the first edge by the score on screen. */
export function HeadlineAnswer({ value, model, objective }: Result<Scores>): ReactElement {
  const [among, selfLoops] = [useView((view) => view.among), useView((view) => view.selfLoops)];
  const { scores, digits, isDifference } = value;
  const { ranking, action, effect, noEffect } = SCORES[value.score];
  const { order } = isDifference ? DIFFERENCE_RANKING : ranking;
  const { A, symmetric } = model.system;
  const [best, second] = useMemo(
    () => rankEdges(scores, A, { among, order, selfLoops, symmetric }, 2),
    [scores, A, among, order, selfLoops, symmetric],
  );
  const [{ noun }, proviso] = [definitionOf(objective.metric), useProviso(value)];
  if (!best)
    return <>{isUnfinished(value) ? 'None has been tried yet.' : 'There is no such edge.'}</>;

  const link = <EdgeLink model={model} edge={best} />;
  const merit = (edge: RankedEdge): number => meritOf(edge.value, order);
  if (merit(best) <= 0)
    return (
      <>
        {isDifference ? 'None differs' : noEffect(noun)}
        {proviso}.
      </>
    );
  const isTied = second && merit(second) >= merit(best) * (1 - 10 ** -digits);
  if (isDifference) {
    const size = scoreFormat(value)(merit(best));
    return (
      <>
        That of {link} is {best.value > 0 ? 'higher' : 'lower'} by {size}
        {isTied && ', in a tie'}
        {proviso}.
      </>
    );
  }
  if (best.value === -Infinity)
    return (
      <>
        Without {link} control is lost, and the {noun} is −∞.{isTied && ' Other edges tie.'}
      </>
    );
  const tie = order === 'lowest' ? 'is tied for the greatest loss' : 'is tied for the best';
  return (
    <>
      {action(weightIn(model, best))} {link} {isTied ? tie : effect(noun)}
      {proviso}.
    </>
  );
}

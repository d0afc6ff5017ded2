import { memo, useState, type ReactElement } from 'react';
import { definitionOf, type Outcome } from '../../../api/model';
import { SCORES } from '../../../api/scores';
import { useDocument } from '../../../state/document';
import { startTour } from '../../../state/explore-commands';
import type { Result } from '../../../state/results';
import { useShowsDifference } from '../../../state/score-choice';
import { useScores, type Scores } from '../../../state/scores';
import { useSelection } from '../../../state/selection';
import { useView } from '../../../state/view';
import { HeadlineAnswer } from './HeadlineAnswer';

const KINDS = { all: 'edge', existing: 'existing edge', absent: 'new edge' };

/** The scores of the network as it is. They do not follow a weight that is only being tried. */
function useAppliedScores(choice: string): Result<Outcome<Scores>> | undefined {
  const latest = useScores();
  const isTrying = useSelection(({ added }) => added !== 0);
  const [held, setHeld] = useState({ result: latest, choice });
  const { result } = held;
  const isKept =
    isTrying && result?.current && result.objective === latest?.objective && held.choice === choice;
  if (!isKept && result !== latest) setHeld({ result: latest, choice });
  return isKept ? result : latest;
}

function Terms(): ReactElement {
  const score = useView((view) => view.score);
  const { name, meaning } = SCORES[score];
  if (useShowsDifference())
    return <>The pictures show each edge’s {name.toLowerCase()} now, less that in the baseline.</>;
  if (score !== 'ecm') return <>{meaning}</>;
  return (
    <>
      The edge centrality matrix (ECM) scores each edge’s effect on the Gramian W.{' '}
      <button className="link" onClick={startTour}>
        How it works ›
      </button>
    </>
  );
}

/** What the page is for: its question, and the answer for this network. */
export const Headline = memo(function Headline(): ReactElement {
  const [among, score] = [useView((view) => view.among), useView((view) => view.score)];
  const isDifference = useShowsDifference();
  const isEmpty = useDocument(({ document }) => document.nodes.length === 0);
  const hasOutputs = useDocument(({ document }) => document.outputs !== undefined);
  const hasInputs = useDocument(({ document }) => document.inputs.length > 0);
  const result = useAppliedScores(`${score} ${isDifference}`);

  function answer(): ReactElement | string {
    if (isEmpty) return 'Draw a network to find out.';
    if (!hasInputs) return 'Give a node an input to find out.';
    if (!result) return '';
    const { value, objective } = result;
    if (!value.ok) {
      const isOfScore = value.problem.kind === 'not-applicable';
      return `${isOfScore ? 'This score' : `The ${definitionOf(objective.metric).noun}`} cannot say.`;
    }
    // The score from before a new choice answers another question.
    const isAsked = value.score === score && Boolean(value.isDifference) === isDifference;
    return isAsked ? <HeadlineAnswer {...result} value={value} /> : 'Computing…';
  }

  return (
    <div className="headline">
      <h2>
        {isDifference
          ? `Which ${KINDS[among]}’s score differs most from the baseline?`
          : SCORES[score].question(KINDS[among], hasOutputs ? 'the outputs' : 'this network')}
      </h2>
      <p className="headline-answer" data-stale={!isEmpty && result?.current === false}>
        {answer()}
      </p>
      <p className="headline-terms muted small">
        <Terms />
      </p>
    </div>
  );
});

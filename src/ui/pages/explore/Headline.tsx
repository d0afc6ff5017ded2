import { memo, useMemo, useState, type ReactElement } from 'react';
import { rankEdges } from '../../../api/analysis';
import { definitionOf, type Outcome } from '../../../api/model';
import { useDocument } from '../../../state/document';
import { startTour } from '../../../state/mode';
import { edgeEndsIn, edgeName, useLabels } from '../../../state/model';
import type { Result } from '../../../state/results';
import { revealSelection } from '../../../state/reveal';
import { useScores, type Scores } from '../../../state/scores';
import { hoverEdge, selectEdge, useSelection } from '../../../state/selection';
import { useView } from '../../../state/view';

const KINDS = { all: 'edge', existing: 'existing edge', absent: 'new edge' };

/** The scores of the network as it is. They do not follow a weight that is only being tried. */
function useAppliedScores(): Result<Outcome<Scores>> | undefined {
  const latest = useScores();
  const isTrying = useSelection(({ added }) => added !== 0);
  const [held, setHeld] = useState(latest);
  const isKept = isTrying && held?.current && held.objective === latest?.objective;
  if (!isKept && held !== latest) setHeld(latest);
  return isKept ? held : latest;
}

function BestEdge({ result }: { result: Result<Outcome<Scores>> }): ReactElement {
  const { value, model, objective } = result;
  const [among, selfLoops] = [useView((view) => view.among), useView((view) => view.selfLoops)];
  const labels = useLabels(model);
  const { A, symmetric } = model.system;
  const [best, second] = useMemo(
    () =>
      value.ok
        ? rankEdges(value.scores, A, { among, order: 'highest', selfLoops, symmetric }, 2)
        : [],
    [value, A, among, selfLoops, symmetric],
  );
  const { noun } = definitionOf(objective.metric);
  if (!value.ok) return <>The {noun} cannot say.</>;
  if (!best) return <>There is no such edge.</>;
  if (best.value <= 0) return <>To first order, none raises the {noun}.</>;
  const isTied = second && best.value - second.value <= best.value * 10 ** -value.digits;
  const ends = edgeEndsIn(model, best);
  return (
    <>
      {best.present ? 'Strengthening' : 'Adding'}{' '}
      <button
        className="best-edge"
        aria-label={`Show the best edge, from ${labels[best.source]} to ${labels[best.target]}`}
        onClick={() => {
          selectEdge(ends);
          revealSelection();
        }}
        onPointerEnter={() => hoverEdge(ends)}
        onPointerLeave={() => hoverEdge(null)}
      >
        {edgeName(labels, best, symmetric)}
      </button>{' '}
      {isTied ? 'is tied for the best.' : `raises the ${noun} fastest.`}
    </>
  );
}

/** What the page is for: its question, and the answer for this network. */
export const Headline = memo(function Headline(): ReactElement {
  const among = useView((view) => view.among);
  const isEmpty = useDocument(({ document }) => document.nodes.length === 0);
  const hasOutputs = useDocument(({ document }) => document.outputs !== undefined);
  const result = useAppliedScores();
  return (
    <div className="headline">
      <h2>
        Which {KINDS[among]} does most to make {hasOutputs ? 'the outputs' : 'this network'} easier
        to control?
      </h2>
      <p className="headline-answer" data-stale={!isEmpty && result?.current === false}>
        {isEmpty ? 'Draw a network to find out.' : result && <BestEdge result={result} />}
      </p>
      <p className="headline-terms muted small">
        The edge centrality matrix (ECM) scores each edge’s effect on the Gramian W.{' '}
        <button className="link" onClick={startTour}>
          How it works ›
        </button>
      </p>
    </div>
  );
});

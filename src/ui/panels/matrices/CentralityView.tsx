import { useDeferredValue, useMemo, type ReactElement } from 'react';
import type { EdgeIndex } from '../../../api/model';
import { isUnfinished } from '../../../api/scores';
import { useDocument } from '../../../state/document';
import { useLabels } from '../../../state/model';
import type { Result } from '../../../state/results';
import { chooseScore, showDifference, useShowsDifference } from '../../../state/score-choice';
import { useScores, type Scores } from '../../../state/scores';
import { useView } from '../../../state/view';
import { EdgeHeatmap } from './EdgeHeatmap';
import { Button } from '../../kit/controls/Button';
import { Message } from '../../kit/controls/Message';
import { formatCell } from '../../kit/heatmap/cell-text';
import { NODE_AXES, type HeatmapData } from '../../kit/heatmap/heatmap-data';
import { titleOf } from '../../kit/text/metrics';
import { scoreFormat, scoreName, shortScoreName } from '../../kit/text/scores';
import { useScoreScale } from '../hooks/use-color-scale';
import { Answered } from './Answered';
import { Ranking } from './Ranking';
import { ScoreProgress } from './ScoreProgress';
import { diagonalOf, useOutlinedEdges } from './self-loops';

interface CentralityProps {
  result: Result<Scores>;
  pattern: boolean;
}

const PENDING = 'not computed yet';
const UNMATCHED = 'no score in one of the networks';

/** Why an entry has no number, unless it has a reason of its own. */
const whyMissing = (scores: Scores): string => (isUnfinished(scores) ? PENDING : UNMATCHED);

function hatchingOf(value: Scores): string | undefined {
  if (value.scores.data.every(Number.isFinite)) return undefined;
  const reasons = new Set(value.gaps?.values());
  if (isUnfinished(value) || reasons.size === 0) reasons.add(whyMissing(value));
  return [...reasons].join(', or ');
}

function Centrality({
  result: { value, model, objective, current },
  pattern,
}: CentralityProps): ReactElement {
  const { scores, gaps, progress } = value;
  const isEcm = value.score === 'ecm' && !value.isDifference;
  const labels = useLabels(model);
  const scale = useScoreScale(scores);
  const selfLoops = useView((view) => view.selfLoops);
  const hasUnranked = !pattern && !selfLoops && diagonalOf(scores).some((score) => score !== 0);
  const outlines = useOutlinedEdges(model.system.A);
  const data = useMemo(
    (): HeatmapData => ({
      matrix: value.scores,
      labels,
      scale: pattern ? null : scale,
      quantity: `${isEcm ? 'Centrality' : shortScoreName(value)} for ${titleOf(objective)}`,
      outlines,
      hatching: isEcm ? undefined : hatchingOf(value),
      neutralDiagonal: hasUnranked ? 'self-loop, not ranked' : undefined,
      axes: model.system.symmetric ? NODE_AXES : undefined,
      cellText: scoreFormat(value, formatCell),
    }),
    [value, isEcm, labels, pattern, scale, objective, model, outlines, hasUnranked],
  );
  const ranking = useMemo(
    () => ({ scores: value, model, labels, scale, format: scoreFormat(value) }),
    [value, model, labels, scale],
  );
  // The ranking is deferred, so that the heatmap is repainted first.
  const ranked = useDeferredValue(ranking);
  const describe = (entry: number, { source, target }: EdgeIndex): string => {
    if (Number.isFinite(entry)) return entry === 0 ? 'exactly 0' : ranking.format(entry);
    return gaps?.get(target * scores.cols + source) ?? whyMissing(value);
  };
  const name = isEcm ? 'Edge centrality matrix' : scoreName(value);
  return (
    <>
      <div className="matrix-view">
        <EdgeHeatmap
          name={pattern ? `Sparsity of the ${name.toLowerCase()}` : name}
          model={model}
          data={data}
          stale={!current}
          describeMean={pattern ? undefined : ranking.format}
          describe={describe}
        />
        <section
          className="matrix-aside"
          aria-label="Ranking"
          data-spot="ranking"
          data-stale={!current || ranked !== ranking}
        >
          <Ranking {...ranked} />
        </section>
      </div>
      {current && progress && isUnfinished(value) && <ScoreProgress {...progress} />}
    </>
  );
}

function WayBack(): ReactElement {
  return useShowsDifference() ? (
    <Button onClick={() => showDifference(false)}>Show this network’s scores</Button>
  ) : (
    <Button onClick={() => chooseScore('ecm')}>Show the ECM</Button>
  );
}

/** The edge score in colour, or its pattern alone, beside the edges that it ranks first. */
export function CentralityView({ pattern }: { pattern: boolean }): ReactElement {
  // The ranking lags behind the heatmap, so both are mounted afresh when another network is opened.
  const slot = useDocument((state) => state.slot);
  const shown = useScores();
  if (shown?.value.ok === false && shown.value.problem.kind === 'not-applicable') {
    return (
      <div className="matrix-problem" data-stale={!shown.current}>
        <Message actions={<WayBack />}>{shown.value.problem.message}</Message>
      </div>
    );
  }
  return (
    <Answered result={shown}>
      {(result) => <Centrality key={slot} result={result} pattern={pattern} />}
    </Answered>
  );
}

import { useDeferredValue, useMemo, type ReactElement } from 'react';
import { frobenius } from '../../../api/model';
import { useDocument } from '../../../state/document';
import { useLabels } from '../../../state/model';
import type { Result } from '../../../state/results';
import { useScores, type Scores } from '../../../state/scores';
import { useView } from '../../../state/view';
import { EdgeHeatmap } from './EdgeHeatmap';
import { formatCell } from '../../kit/heatmap/cell-text';
import { NODE_AXES, type HeatmapData } from '../../kit/heatmap/heatmap-data';
import { titleOf } from '../../kit/text/metrics';
import { formatEntry } from '../../kit/text/numbers';
import { useScoreScale } from '../hooks/use-color-scale';
import { Answered } from './Answered';
import { Ranking } from './Ranking';
import { diagonalOf, useOutlinedEdges } from './self-loops';

interface CentralityProps {
  result: Result<Scores>;
  pattern: boolean;
}

function Centrality({
  result: { value, model, objective, current },
  pattern,
}: CentralityProps): ReactElement {
  const { scores, digits } = value;
  const labels = useLabels(model);
  const scale = useScoreScale(scores);
  const selfLoops = useView((view) => view.selfLoops);
  const hasUnranked = !pattern && !selfLoops && diagonalOf(scores).some((score) => score !== 0);
  const norm = useMemo(() => frobenius(scores), [scores]);
  const outlines = useOutlinedEdges(model.system.A);
  const data = useMemo(
    (): HeatmapData => ({
      matrix: scores,
      labels,
      scale: pattern ? null : scale,
      quantity: `Centrality for ${titleOf(objective)}`,
      outlines,
      neutralDiagonal: hasUnranked ? 'self-loop, not ranked' : undefined,
      axes: model.system.symmetric ? NODE_AXES : undefined,
      cellText: (entry) => formatCell(entry, norm, digits),
    }),
    [scores, labels, pattern, scale, objective, model, norm, digits, outlines, hasUnranked],
  );
  const ranking = useMemo(() => {
    const format = (entry: number): string => formatEntry(entry, norm, digits);
    return { scores, model, labels, scale, format };
  }, [scores, model, labels, scale, norm, digits]);
  // The ranking is deferred, so that the heatmap is repainted first.
  const ranked = useDeferredValue(ranking);
  return (
    <div className="matrix-view">
      <EdgeHeatmap
        name={pattern ? 'Sparsity of the edge centrality matrix' : 'Edge centrality matrix'}
        model={model}
        data={data}
        stale={!current}
        describeMean={pattern ? undefined : ranking.format}
        describe={(entry) => (entry === 0 ? 'exactly 0' : ranking.format(entry))}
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
  );
}

/** The ECM in colour, or its pattern alone, beside the edges that it ranks first. */
export function CentralityView({ pattern }: { pattern: boolean }): ReactElement {
  // The ranking lags behind the heatmap, so both are mounted afresh when another network is opened.
  const slot = useDocument((state) => state.slot);
  return (
    <Answered result={useScores()}>
      {(result) => <Centrality key={slot} result={result} pattern={pattern} />}
    </Answered>
  );
}

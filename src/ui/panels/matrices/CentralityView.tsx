import { useDeferredValue, useMemo, type ReactElement } from 'react';
import { frobenius, type Matrix } from '../../../api/model';
import { useDocument } from '../../../state/document';
import { useLabels } from '../../../state/model';
import { useResult, type Result } from '../../../state/results';
import { EdgeHeatmap } from './EdgeHeatmap';
import type { HeatmapData } from '../../kit/heatmap/heatmap-data';
import { titleOf } from '../../kit/text/metrics';
import { formatEntry } from '../../kit/text/numbers';
import { useColorScale } from '../hooks/use-color-scale';
import { Answered } from './Answered';
import { Ranking } from './Ranking';

interface CentralityProps {
  result: Result<{ ecm: Matrix; digits: number }>;
  pattern: boolean;
}

function Centrality({
  result: { value, model, objective, current },
  pattern,
}: CentralityProps): ReactElement {
  const { ecm, digits } = value;
  const labels = useLabels(model);
  const scale = useColorScale(ecm);
  const norm = useMemo(() => frobenius(ecm), [ecm]);
  const data = useMemo(
    (): HeatmapData => ({
      matrix: ecm,
      labels,
      scale: pattern ? null : scale,
      quantity: `Centrality for ${titleOf(objective)}`,
      outlines: model.system.A,
      cellText: (entry) => formatEntry(entry, norm, digits, 2),
    }),
    [ecm, labels, pattern, scale, objective, model, norm, digits],
  );
  const ranking = useMemo(() => {
    const format = (entry: number): string => formatEntry(entry, norm, digits);
    return { ecm, model, labels, scale, format };
  }, [ecm, model, labels, scale, norm, digits]);
  // The ranking is deferred, so that the heatmap is repainted first.
  const ranked = useDeferredValue(ranking);
  return (
    <div className="matrix-view">
      <EdgeHeatmap
        name={pattern ? 'Sparsity of the edge centrality matrix' : 'Edge centrality matrix'}
        model={model}
        data={data}
        stale={!current}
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
    <Answered result={useResult('centrality')}>
      {(result) => <Centrality key={slot} result={result} pattern={pattern} />}
    </Answered>
  );
}

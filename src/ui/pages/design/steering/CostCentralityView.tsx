import { useMemo, type ReactElement } from 'react';
import { frobenius, type Matrix } from '../../../../api/model';
import { useLabels, type Model } from '../../../../state/model';
import { useView } from '../../../../state/view';
import type { Designer } from '../../../../worker/design.worker';
import { formatCell } from '../../../kit/heatmap/cell-text';
import { NODE_AXES, type HeatmapData } from '../../../kit/heatmap/heatmap-data';
import { formatEntry } from '../../../kit/text/numbers';
import { useScoreScale } from '../../../panels/hooks/use-color-scale';
import { useJob, type Task } from '../../../panels/hooks/use-job';
import { EdgeHeatmap } from '../../../panels/matrices/EdgeHeatmap';
import { AmongChoice, RankedEdges } from '../../../panels/matrices/RankedEdges';
import { diagonalOf, useOutlinedEdges } from '../../../panels/matrices/self-loops';
import { useGraphOverlay } from '../overlay';
import { Pending } from '../Pending';
import { pictureWorker, type Answer } from '../workers';
import { SteeringProblem } from './SteeringProblem';
import type { SteeringState } from './use-steering';

const QUANTITY = 'Centrality for the cost';

interface PictureProps {
  model: Model;
  ecm: Matrix;
  digits: number;
  stale: boolean;
}

function Picture({ model, ecm, digits, stale }: PictureProps): ReactElement {
  const [labels, scale] = [useLabels(model), useScoreScale(ecm)];
  const selfLoops = useView((view) => view.selfLoops);
  const outlines = useOutlinedEdges(model.system.A);
  const norm = useMemo(() => frobenius(ecm), [ecm]);
  const data = useMemo(
    (): HeatmapData => ({
      matrix: ecm,
      labels,
      scale,
      quantity: QUANTITY,
      outlines,
      neutralDiagonal:
        !selfLoops && diagonalOf(ecm).some(Boolean) ? 'self-loop, not ranked' : undefined,
      axes: model.system.symmetric ? NODE_AXES : undefined,
      cellText: (entry) => formatCell(entry, norm, digits),
    }),
    [ecm, labels, scale, outlines, selfLoops, model, norm, digits],
  );
  useGraphOverlay(
    useMemo(
      () => ({ edgePaint: { scores: ecm, model, scale, quantity: QUANTITY, order: 'lowest' } }),
      [ecm, model, scale],
    ),
  );
  const format = (entry: number): string => formatEntry(entry, norm, digits);
  return (
    <div className="steering-view">
      <div className="steering-picture">
        <EdgeHeatmap
          name="Edge centrality matrix of the cost"
          model={model}
          data={data}
          stale={stale}
          describeMean={format}
          describe={(entry) => (entry === 0 ? 'exactly 0' : format(entry))}
        />
      </div>
      <section className="steering-aside" aria-label="Ranking" data-stale={stale}>
        <h3>Best edges</h3>
        <p className="muted small steering-gloss">
          A unit of added weight changes the cost by twice the number.
        </p>
        <AmongChoice />
        <RankedEdges scores={ecm} order="lowest" {...{ model, labels, scale, format }} />
      </section>
    </div>
  );
}

/** Which edges make this one transition cheaper. */
export function CostCentralityView({ question, answer, stale }: SteeringState): ReactElement {
  const job = useJob(
    pictureWorker,
    useMemo((): Task<Designer, { model: Model } & Answer<'costCentrality'>> => {
      const { model, system, ends, cost } = question;
      return async (api) => ({ model, ...(await api.costCentrality(system, ends, cost)) });
    }, [question]),
  );
  if (answer && !answer.steering.ok)
    return <SteeringProblem model={answer.model} stale={stale} {...answer.steering} />;
  if (!job.value || job.error) return <Pending job={job} />;
  if (!job.value.ok) return <SteeringProblem stale={!job.current} {...job.value} />;
  return <Picture stale={!job.current} {...job.value} />;
}

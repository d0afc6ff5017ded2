import { useMemo, type ReactElement } from 'react';
import { frobenius, type Matrix } from '../../../../api/model';
import { useLabels } from '../../../../state/model';
import { Message } from '../../../kit/controls/Message';
import { EdgeHeatmap } from '../../../panels/matrices/EdgeHeatmap';
import { NODE_AXES, type HeatmapData } from '../../../kit/heatmap/heatmap-data';
import type { JobState } from '../../../panels/hooks/use-job';
import { titleOf } from '../../../kit/text/metrics';
import { formatEntry } from '../../../kit/text/numbers';
import { useColorScale } from '../../../panels/hooks/use-color-scale';
import { Pending } from '../Pending';
import { DIFFERENCE, type ScoreCentrality } from './use-score-centrality';

type Subject = Omit<ScoreCentrality, 'centrality'>;

function Picture(props: Subject & { ecm: Matrix; digits: number; stale: boolean }): ReactElement {
  const { model, aim, ecm, digits, stale } = props;
  const labels = useLabels(model);
  const scale = useColorScale(ecm);
  const norm = useMemo(() => frobenius(ecm), [ecm]);
  const data = useMemo(
    (): HeatmapData => ({
      matrix: ecm,
      labels,
      scale,
      quantity: aim.attackers ? DIFFERENCE : `Centrality for ${titleOf(aim.objective)}`,
      outlines: model.system.A,
      axes: model.system.symmetric ? NODE_AXES : undefined,
      cellText: (entry) => formatEntry(entry, norm, digits, 2),
    }),
    [ecm, labels, scale, aim, model, norm, digits],
  );
  return (
    <EdgeHeatmap
      name={aim.attackers ? 'Centrality, ours less the attackers’' : 'Edge centrality matrix'}
      model={model}
      data={data}
      stale={stale}
      bare
      describe={(entry) => (entry === 0 ? 'exactly 0' : formatEntry(entry, norm, digits))}
    />
  );
}

/** The ECM of the score. With attackers, it shows which edges help which side. */
export function ScoreHeatmap({ job }: { job: JobState<ScoreCentrality> }): ReactElement {
  if (!job.value || job.error) return <Pending job={job} />;
  const { centrality, ...subject } = job.value;
  if (!centrality.ok) return <Message>{centrality.problem.message}</Message>;
  return <Picture {...subject} {...centrality} stale={!job.current} />;
}

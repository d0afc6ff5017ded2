import { Download } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import type { NodeValues } from '../../../../api/design';
import { csvText } from '../../../../api/files';
import { deviationsFromMean } from '../../../../api/trusted-digits';
import { useDesign, type NodeMeasure } from '../../../../state/design';
import { useLabels, useModel } from '../../../../state/model';
import type { Designer } from '../../../../worker/design.worker';
import { download } from '../../../dialogs/export/download';
import { IconButton } from '../../../kit/controls/Button';
import { Segmented } from '../../../kit/controls/Segmented';
import type { Option } from '../../../kit/controls/Select';
import type { Overlay } from '../../../panels/graph/overlay';
import { useJob, type Task } from '../../../panels/hooks/use-job';
import { ProblemMessage } from '../../../panels/problems/ProblemMessage';
import { colorScaleOf } from '../../../kit/theme/color-scale';
import { sideWorker } from '../workers';
import { useGraphOverlay } from '../overlay';
import { Pending } from '../Pending';
import { InputSuggestions } from './InputSuggestions';
import { MeasureTable, type Measures } from './MeasureTable';
import './nodes.css';
import { useSuggestions } from './use-suggestions';

const MEASURES: (Option<NodeMeasure> & { meaning: string; withOutputs: string })[] = [
  {
    value: 'average',
    label: 'Average',
    meaning: 'How strongly an input at this node alone moves the network: its tr W.',
    withOutputs: 'How strongly an input at this node alone moves the outputs: its tr W on them.',
  },
  {
    value: 'modal',
    label: 'Modal',
    meaning: 'How well this node reaches the modes that die out fastest, and so cost most.',
    withOutputs: 'How well this node reaches the modes that die out fastest. Outputs play no part.',
  },
];

/**
 * Nodes are coloured by their distance from the mean, since a scale from zero would colour close
 * values alike.
 */
function aboutMean({ values, digits }: NodeValues): Float64Array {
  return deviationsFromMean(values, digits);
}

function saveCsv(measures: Measures, labels: readonly string[]): void {
  const columns = MEASURES.flatMap(({ value: name }) => {
    const measure = measures[name];
    return measure.ok ? [{ title: `${name}_controllability`, values: measure.values }] : [];
  });
  const rows = measures.model.ids.map((id, node) => [
    id,
    labels[node],
    ...columns.map(({ values }) => values[node]),
  ]);
  const header = ['id', 'label', ...columns.map(({ title }) => title)];
  download(csvText([header, ...rows]), ' nodes.csv', 'text/csv');
}

export function NodesTab(): ReactElement {
  const model = useModel();
  const labels = useLabels(model);
  const wanted = useDesign(({ measure }) => measure);
  const task = useMemo(
    (): Task<Designer, Measures> => async (api) => ({
      model,
      ...(await api.nodeMeasures(model.system)),
    }),
    [model],
  );
  const job = useJob(sideWorker, task);
  const suggestions = useSuggestions();
  // A measure that this network does not have is not offered.
  const offered = MEASURES.filter(({ value }) => job.value?.[value].ok);
  const chosen = offered.length === 1 ? offered[0].value : wanted;
  const { label, ...words } = MEASURES.find(({ value }) => value === chosen)!;
  const meaning = model.system.outputs ? words.withOutputs : words.meaning;
  const measure = job.current ? job.value![chosen] : undefined;
  const { ids } = suggestions;
  useGraphOverlay(
    useMemo((): Overlay => {
      const marks = new Map(ids.map((id) => [id, 'highlight' as const]));
      if (!measure?.ok) return { marks };
      const values = aboutMean(measure);
      const quantity = `${label} controllability − mean`;
      return { marks, nodePaint: { values, scale: colorScaleOf(values), quantity } };
    }, [ids, label, measure]),
  );

  if (!job.value || job.error) return <Pending job={job} />;
  const { average, modal } = job.value;
  if (!average.ok && !modal.ok && job.current) return <ProblemMessage problem={average.problem} />;
  const missing = [average, modal].find(({ ok }) => !ok);
  return (
    <div className="design-columns node-columns">
      <section className="design-aside" aria-label="Node measures">
        <div className="design-heading">
          {offered.length > 1 && (
            <Segmented
              label="Measure painted on the graph"
              value={chosen}
              options={offered}
              onChange={(value) =>
                useDesign.setState({ measure: value, sort: { column: value, falling: true } })
              }
            />
          )}
          <h3>{offered.length > 1 ? 'controllability' : `${label} controllability`}</h3>
          <IconButton
            icon={Download}
            label="Export the table as CSV"
            disabled={!job.current}
            onClick={() => saveCsv(job.value!, labels)}
          />
        </div>
        <p className="design-advice">{meaning}</p>
        <div className="design-scroll stack" data-stale={!job.current}>
          <MeasureTable measures={job.value} chosen={chosen} />
        </div>
        {missing && !missing.ok && <p className="design-footnote">{missing.problem.message}</p>}
      </section>
      <InputSuggestions {...suggestions} />
    </div>
  );
}

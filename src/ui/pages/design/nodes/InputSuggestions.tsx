import { useMemo, type ReactElement } from 'react';
import type { RankAndMetric, Suggestion } from '../../../../api/design';
import { outputCount } from '../../../../api/model';
import { MAX_NODES, type NetworkDocument } from '../../../../network/document';
import { addInputs } from '../../../../network/input-edits';
import { useDesign } from '../../../../state/design';
import { editDocument } from '../../../../state/document';
import { useLabels } from '../../../../state/model';
import { Chart } from '../../../kit/chart/Chart';
import { plotText } from '../../../kit/chart/plot';
import { Button } from '../../../kit/controls/Button';
import { Checkbox } from '../../../kit/controls/Checkbox';
import { Message } from '../../../kit/controls/Message';
import { NumberField } from '../../../kit/controls/NumberField';
import { Working } from '../../../kit/controls/Working';
import { ProblemMessage } from '../../../panels/problems/ProblemMessage';
import { titleOf } from '../../../kit/text/metrics';
import { countOf, formatNumber } from '../../../kit/text/numbers';
import { countPlot } from '../count-plot';
import { MeasuredText } from '../MeasuredText';
import { Pending } from '../Pending';
import type { Suggested, Suggestions } from './use-suggestions';

interface ListProps extends Omit<Suggested, 'outcome'> {
  start: RankAndMetric;
  suggestions: readonly Suggestion[];
  stale: boolean;
}

function SuggestionList({ model, objective, start, suggestions, stale }: ListProps): ReactElement {
  const labels = useLabels(model);
  const plot = useMemo(() => {
    // Until the metric has a value, the rank is what shows progress.
    const steps = [start, ...suggestions];
    const byRank = steps.filter(({ metric }) => metric.ok).length < 2;
    const points = steps.flatMap(({ rank, metric }, count) => {
      const shown = byRank ? { value: rank, digits: 4 } : metric.ok && metric;
      if (!shown) return [];
      const figure = byRank ? rank : formatNumber(shown.value, shown.digits);
      const name = count === 0 ? 'Before' : plotText(labels[suggestions[count - 1].node]);
      return [{ count, value: shown.value, text: `${name}: ${figure}` }];
    });
    return countPlot(points, 'Inputs added', byRank ? 'Rank' : titleOf(objective));
  }, [labels, objective, start, suggestions]);
  // The rank says nothing if it is full from the start.
  const hasRank = start.rank < outputCount(model.system);
  return (
    <>
      <div className="design-scroll design-suggestions" tabIndex={0} data-stale={stale}>
        <table className="table" aria-label="Suggested inputs">
          <thead>
            <tr>
              <th>
                Input at <i className="design-ring" title="Ringed on the graph" />
              </th>
              {hasRank && <th className="suggestion-reason">Chosen for</th>}
              {hasRank && <th className="number">Rank</th>}
              <th className="number">{titleOf(objective)}</th>
            </tr>
          </thead>
          <tbody>
            {suggestions.map(({ node, reason, rank, metric }) => (
              <tr key={node}>
                <th className="design-name" title={labels[node]}>
                  {labels[node]}
                </th>
                {hasRank && <td className="muted suggestion-reason">{reason}</td>}
                {hasRank && (
                  <td className="number">
                    {rank} of {outputCount(model.system)}
                  </td>
                )}
                <td className="number">
                  <MeasuredText outcome={metric} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <Chart name="Effect of the suggested inputs" plot={plot} stale={stale} />
    </>
  );
}

function Outcome({ job }: Pick<Suggestions, 'job'>): ReactElement {
  if (!job.value || job.error) return <Pending job={job} />;
  const { outcome, ...subject } = job.value;
  if (outcome.ok) return <SuggestionList {...subject} {...outcome} stale={!job.current} />;
  if (!job.current) return <Pending job={job} />;
  if (outcome.problem.kind !== 'not-applicable')
    return <ProblemMessage problem={outcome.problem} />;
  const restart = (): void => useDesign.setState({ fromScratch: true });
  return (
    <Message actions={<Button onClick={restart}>Find the best few</Button>}>
      {outcome.problem.message}
    </Message>
  );
}

export function InputSuggestions({ job, ids }: Suggestions): ReactElement {
  const count = useDesign(({ inputCount }) => inputCount);
  const fromScratch = useDesign((settings) => settings.fromScratch);
  const verb = fromScratch ? 'Use' : 'Add';
  const place = (document: NetworkDocument): NetworkDocument => {
    const inputs = document.inputs.filter(({ role }) => !fromScratch || role === 'malicious');
    return addInputs({ ...document, inputs }, ids);
  };
  return (
    <section className="design-main" aria-label="Input placement">
      <div className="design-heading">
        <h3>Where to put</h3>
        <NumberField
          className="design-count"
          label="Number of inputs to suggest"
          value={count}
          integer
          min={1}
          max={MAX_NODES}
          onChange={(inputCount) => useDesign.setState({ inputCount })}
        />
        <h3>{count === 1 ? 'input' : 'inputs'}</h3>
        <Button
          variant="primary"
          aria-label={`${verb} ${ids.length > 0 ? countOf(ids.length, 'input') : 'inputs'}`}
          disabled={ids.length === 0}
          onClick={() => editDocument(place)}
        >
          {verb}
        </Button>
      </div>
      <div className="row design-advice">
        <Checkbox checked={fromScratch} onChange={(on) => useDesign.setState({ fromScratch: on })}>
          In place of the present control inputs
        </Checkbox>
        {job.running && job.value?.outcome.ok && <Working progress={job.progress} />}
      </div>
      <Outcome job={job} />
    </section>
  );
}

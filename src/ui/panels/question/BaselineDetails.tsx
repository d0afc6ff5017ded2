import type { ReactElement } from 'react';
import { definitionOf, METRIC_NAMES, type NamedMetric } from '../../../api/model';
import { labelOf } from '../../../network/document';
import { edgeKey } from '../../../network/edits';
import { edgeMark } from '../../../network/symmetry';
import { comparisonOf, openCompare, type Baseline } from '../../../state/baseline';
import { useDocument } from '../../../state/document';
import { revealSelection } from '../../../state/reveal';
import { showDifference, useShowsDifference } from '../../../state/score-choice';
import { selectEdge } from '../../../state/selection';
import { Button } from '../../kit/controls/Button';
import { Checkbox } from '../../kit/controls/Checkbox';
import { PopoverClose } from '../../kit/controls/Popover';
import { countOf, formatPlain } from '../../kit/text/numbers';
import { useBeforeAndAfter } from './use-before-and-after';

const LISTED_EDGES = 5;

function Heading({ first, change }: { first: string; change?: boolean }): ReactElement {
  return (
    <thead>
      <tr>
        {[first, 'Baseline', 'Now', ...(change ? ['Change'] : [])].map((title) => (
          <th key={title} scope="col">
            {title}
          </th>
        ))}
      </tr>
    </thead>
  );
}

function MetricRow({ metric }: { metric: NamedMetric }): ReactElement {
  const { before, after, change, isStale } = useBeforeAndAfter(metric);
  return (
    <tr data-stale={isStale}>
      <th scope="row">{definitionOf(metric).symbol}</th>
      <td>{before}</td>
      <td>{after}</td>
      <td>{change}</td>
    </tr>
  );
}

const weightText = (weight: number): string => (weight === 0 ? 'absent' : formatPlain(weight));

function Changes({ baseline }: { baseline: Baseline }): ReactElement {
  const document = useDocument((state) => state.document);
  const { edges, remarks } = comparisonOf(document, baseline);
  if (edges.length + remarks.length === 0) return <p>Nothing differs yet.</p>;
  const labels = new Map(document.nodes.map((node) => [node.id, labelOf(node)]));
  const most = edges.length > LISTED_EDGES ? ' These differ most:' : '';
  return (
    <>
      <p>
        {remarks.join(' ')}{' '}
        {edges.length > 0 && `The weight differs on ${countOf(edges.length, 'edge')}.${most}`}
      </p>
      {edges.length > 0 && (
        <table className="before-after" aria-label="Edges that differ">
          <Heading first="Edge" />
          <tbody>
            {edges.slice(0, LISTED_EDGES).map((edge) => (
              <tr key={edgeKey(edge)}>
                <th scope="row">
                  <button
                    onClick={() => {
                      selectEdge(edge);
                      revealSelection();
                    }}
                  >
                    {labels.get(edge.source)} {edgeMark(document.symmetric)}{' '}
                    {labels.get(edge.target)}
                  </button>
                </th>
                <td>{weightText(edge.before)}</td>
                <td>{weightText(edge.after)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </>
  );
}

/** Every metric before and after, and what differs between the two networks. */
export default function BaselineDetails({ baseline }: { baseline: Baseline }): ReactElement {
  const { problem } = useBeforeAndAfter('value');
  return (
    <>
      <h3 className="baseline-name">{baseline.name}</h3>
      <table className="before-after" aria-label="Metrics before and after">
        <Heading first="Metric" change />
        <tbody>
          {METRIC_NAMES.map((metric) => (
            <MetricRow key={metric} metric={metric} />
          ))}
        </tbody>
      </table>
      {problem && <p className="muted small">The baseline has no value. {problem}</p>}
      <Changes baseline={baseline} />
      <Checkbox checked={useShowsDifference()} onChange={showDifference}>
        Show the difference of the edge scores
      </Checkbox>
      <div className="row">
        <PopoverClose asChild>
          <Button onClick={openCompare}>Choose another baseline…</Button>
        </PopoverClose>
      </div>
    </>
  );
}

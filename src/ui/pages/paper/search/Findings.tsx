import type { ReactElement, ReactNode } from 'react';
import type { Choice, FirstOrder } from '../../../../api/paper';
import type { EdgeIndex } from '../../../../api/model';
import { difference } from '../../../../api/trusted-digits';
import { addWeight, sameEdge } from '../../../../network/edits';
import { edgeMark } from '../../../../network/symmetry';
import { editDocument, undo } from '../../../../state/document';
import { edgeEndsIn, edgeIndexIn, edgeName, useLabels } from '../../../../state/model';
import { notify } from '../../../../state/notices';
import { hoverEdge, selectEdge, useSelectedEdge } from '../../../../state/selection';
import { Button } from '../../../kit/controls/Button';
import { Symbols } from '../../../kit/controls/Symbols';
import { titleOf } from '../../../kit/text/metrics';
import { countOf, formatDifference, formatNumber, formatPlain } from '../../../kit/text/numbers';
import type { Search } from './use-search';
import { cautionFor, verdictOf } from './verdict';

interface FindingsProps {
  search: Search;
  found: FirstOrder;
  stale: boolean;
}

/** The answer in a sentence, the paper's four figures, and the best edges. */
export function Findings({ search, found, stale }: FindingsProps): ReactElement {
  const { model, objective, weight } = search;
  const { initial, central, best, estimate, skipped } = found;
  const { symmetric } = model.system;
  const labels = useLabels(model);
  const selected = useSelectedEdge();
  const other = sameEdge(edgeEndsIn(model, best[0]), selected)
    ? null
    : edgeIndexIn(model, selected);
  const [answer, reason] = verdictOf(found, labels, symmetric);

  function apply(edge: EdgeIndex): void {
    if (!editDocument((document) => addWeight(document, edgeEndsIn(model, edge), weight))) return;
    const message = `Added ${formatPlain(weight)} to ${edgeName(labels, edge, symmetric)}.`;
    notify({ message, action: { label: 'Undo', run: undo } });
  }

  // Each end is shortened by itself, so that a long source cannot push the target out of sight.
  const nameOf = (edge: EdgeIndex): ReactElement => (
    <span className="edge-ends" title={edgeName(labels, edge, symmetric)}>
      <span className="truncate">{labels[edge.source]}</span> {edgeMark(symmetric)}{' '}
      <span className="truncate">{labels[edge.target]}</span>
    </span>
  );
  const edgeButton = (edge: Choice): ReactElement => {
    const ends = edgeEndsIn(model, edge);
    return (
      <button
        type="button"
        className="edge-choice"
        aria-pressed={sameEdge(ends, selected)}
        onClick={() => selectEdge(ends)}
        onPointerEnter={() => hoverEdge(ends)}
        onPointerLeave={() => hoverEdge(null)}
      >
        {nameOf(edge)}
      </button>
    );
  };
  const row = (words: string, remark: ReactNode, value: string): ReactElement => (
    <tr>
      <th scope="row">
        <Symbols>{words}</Symbols>
      </th>
      <td className="flexible">{remark}</td>
      <td className="number">{value}</td>
    </tr>
  );
  const valueOf = ({ value, digits }: { value: number; digits: number }): string =>
    formatNumber(value, digits, 5);

  return (
    <div className="stack" data-stale={stale} inert={stale}>
      <p className="finding" role="status">
        <strong>{answer}</strong> {reason}
        {!best[0].stable && ' With the best change the network is unstable.'}
      </p>
      <table className="table compact" aria-label="First order against search">
        <thead>
          <tr>
            <td />
            <th scope="col">Edge</th>
            <th scope="col" className="number">
              {titleOf(objective)}
            </th>
          </tr>
        </thead>
        <tbody>
          {row('Unchanged, f_I', null, initial.ok ? valueOf(initial) : 'none')}
          {row(
            'By the ECM, f_EC',
            central.ok && edgeButton(central),
            central.ok ? valueOf(central) : 'none',
          )}
          {row('By search, f_EX', edgeButton(best[0]), valueOf(best[0]))}
          {row(
            'Estimate, f_g',
            estimate.ok && <span className="caution">{cautionFor(estimate)?.word}</span>,
            estimate.ok ? `≈ ${formatNumber(estimate.value)}` : 'none',
          )}
        </tbody>
      </table>
      <table className="table compact" aria-label="Best edges">
        <thead>
          <tr>
            <th scope="col">Best edges</th>
            <td />
            <th scope="col" className="number">
              {initial.ok ? 'True gain' : titleOf(objective)}
            </th>
          </tr>
        </thead>
        <tbody>
          {best.map((edge, rank) => (
            <tr key={rank}>
              <td className="flexible">{edgeButton(edge)}</td>
              <td className="unstable">{!edge.stable && 'unstable'}</td>
              <td className="number">
                {initial.ok ? formatDifference(difference(edge, initial)) : valueOf(edge)}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <div className="row apply-choices">
        <Button variant="primary" onClick={() => apply(best[0])}>
          Apply to {nameOf(best[0])}
        </Button>
        {other && other.source !== other.target && (
          <Button onClick={() => apply(other)}>Apply to {nameOf(other)}</Button>
        )}
      </div>
      {skipped.map(({ kind, edges, message }) => (
        <p key={kind} className="muted small">
          {countOf(edges, 'edge')} left out. {message}
        </p>
      ))}
    </div>
  );
}

import type { ReactElement } from 'react';
import type { Choice, FirstOrder } from '../../../control/search/first-order';
import type { EdgeIndex } from '../../../control/system';
import { addWeight, sameEdge } from '../../../network/edits';
import { editDocument, undo } from '../../../state/document';
import { edgeEndsIn, edgeIndexIn, edgeName, useLabels } from '../../../state/model';
import { notify } from '../../../state/notices';
import { hoverEdge, selectEdge, useSelectedEdge } from '../../../state/selection';
import { Button } from '../../controls/Button';
import { titleOf } from '../../text/metrics';
import { countOf, formatNumber, formatPlain } from '../../text/numbers';
import { Symbols } from '../Symbols';
import { errorOf, formatGain } from './gains';
import type { Search } from './use-search';

interface FindingsProps {
  search: Search;
  found: FirstOrder;
  stale: boolean;
}

function verdictOf(
  { initial, central, best: [best] }: FirstOrder,
  labels: string[],
): [string, string] {
  const winner = edgeName(labels, best);
  if (!central.ok)
    return ['The ECM has no answer.', `${central.problem.message} The search picks ${winner}.`];
  const pick = edgeName(labels, central);
  const shortfall = best.value - central.value;
  if (shortfall <= errorOf(best) + errorOf(central)) {
    return ['Yes.', `The ECM picks ${pick}, and no edge does better.`];
  }
  const share = initial.ok ? (central.value - initial.value) / (best.value - initial.value) : 0;
  const percent = share > 0.999 ? 'over 99.9' : formatPlain(100 * share, 3);
  const partial = share > 0 && share < 1;
  return [
    partial && share >= 0.9 ? 'Nearly.' : 'No.',
    partial
      ? `The ECM picks ${pick}, which gains ${percent} % of what ${winner} does.`
      : `The ECM picks ${pick}, but ${winner} does better.`,
  ];
}

/** The answer in a sentence, the paper's four figures, and the best edges. */
export function Findings({ search, found, stale }: FindingsProps): ReactElement {
  const { model, objective, weight } = search;
  const { initial, central, best, estimate, skipped } = found;
  const labels = useLabels(model);
  const selected = useSelectedEdge();
  const toApply = edgeIndexIn(model, selected) ?? best[0];
  const [answer, reason] = verdictOf(found, labels);

  function apply(edge: EdgeIndex): void {
    if (!editDocument((document) => addWeight(document, edgeEndsIn(model, edge), weight))) return;
    const message = `Added ${formatPlain(weight)} to ${edgeName(labels, edge)}.`;
    notify({ message, action: { label: 'Undo', run: undo } });
  }

  const edgeButton = (edge: Choice): ReactElement => {
    const ends = edgeEndsIn(model, edge);
    return (
      <button
        type="button"
        className="edge-choice truncate"
        aria-pressed={sameEdge(ends, selected)}
        onClick={() => selectEdge(ends)}
        onPointerEnter={() => hoverEdge(ends)}
        onPointerLeave={() => hoverEdge(null)}
      >
        {edgeName(labels, edge)}
      </button>
    );
  };
  const row = (words: string, edge: Choice | null, value: string): ReactElement => (
    <tr>
      <th scope="row">
        <Symbols>{words}</Symbols>
      </th>
      <td>{edge && edgeButton(edge)}</td>
      <td className="number">{value}</td>
    </tr>
  );
  const valueOf = ({ value, digits }: { value: number; digits: number }): string =>
    formatNumber(value, digits, 5);

  return (
    <div className="stack" data-stale={stale} inert={stale}>
      <p className="finding" role="status">
        <strong>{answer}</strong> {reason}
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
            central.ok ? central : null,
            central.ok ? valueOf(central) : 'none',
          )}
          {row('By search, f_EX', best[0], valueOf(best[0]))}
          {row('Estimate, f_g', null, estimate.ok ? `≈ ${formatNumber(estimate.value)}` : 'none')}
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
              <td>{edgeButton(edge)}</td>
              <td className="unstable">{!edge.stable && 'unstable'}</td>
              <td className="number">
                {initial.ok
                  ? formatGain(edge.value - initial.value, errorOf(edge) + errorOf(initial))
                  : valueOf(edge)}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <div className="row">
        <Button variant="primary" onClick={() => apply(toApply)}>
          Apply
        </Button>
        <span className="muted truncate">
          {formatPlain(weight)} to {edgeName(labels, toApply)}
        </span>
      </div>
      {skipped.map(({ kind, edges, message }) => (
        <p key={kind} className="muted small">
          {countOf(edges, 'edge')} left out. {message}
        </p>
      ))}
    </div>
  );
}

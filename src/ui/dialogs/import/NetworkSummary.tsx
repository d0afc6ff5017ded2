import type { ReactElement } from 'react';
import { DOCUMENT_FORMAT, STATE_SPACE_FORMAT, type Summary } from '../../../api/files';
import { edgeMark } from '../../../network/symmetry';
import { countOf, formatPlain } from '../../kit/text/numbers';

export function NetworkSummary({
  summary,
  format,
}: {
  summary: Summary;
  format: string;
}): ReactElement {
  const { nodes, edges, inputs, selfLoops, negative, isolated, examples, symmetric } = summary;
  const details = [
    format,
    selfLoops > 0 && countOf(selfLoops, 'self-loop'),
    negative > 0 && countOf(negative, 'negative weight'),
    isolated > 0 && countOf(isolated, 'isolated node'),
    [DOCUMENT_FORMAT, STATE_SPACE_FORMAT].includes(format)
      ? countOf(inputs, 'input')
      : 'an input on every node',
    summary.outputs && countOf(summary.outputs, 'output'),
  ];
  return (
    <>
      <h3>
        {countOf(nodes, 'node')}, {countOf(edges, symmetric ? 'undirected edge' : 'edge')}
      </h3>
      <p className="small muted">{details.filter(Boolean).join(' · ')}</p>
      <ul className="import-examples" aria-label="Some of the edges">
        {examples.map(({ source, target, weight }, k) => (
          <li key={k}>
            <bdi>{source}</bdi> {edgeMark(symmetric)} <bdi>{target}</bdi>, {formatPlain(weight)}
          </li>
        ))}
      </ul>
    </>
  );
}

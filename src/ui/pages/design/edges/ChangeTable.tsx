import { Lock } from 'lucide-react';
import type { ReactElement } from 'react';
import { edgeKey } from '../../../../network/edits';
import { lockEdges } from '../../../../state/design';
import { edgeEndsIn, edgeName, useLabels } from '../../../../state/model';
import { hoverEdge } from '../../../../state/selection';
import { IconButton } from '../../../kit/controls/Button';
import { formatPlain } from '../../../kit/text/numbers';
import { weightChanges } from './changes';
import type { Found } from './use-proposal';

/** Two labels of more characters than this do not fit beside the numbers. */
const LONGEST_INLINE_NAMES = 9;

export function ChangeTable({ found }: { found: Found }): ReactElement {
  const { model, request } = found;
  const labels = useLabels(model);
  const changes = weightChanges(found).filter(
    ({ source, target }) => !request.symmetric || source <= target,
  );
  const hasLongNames = changes.some(
    ({ source, target }) => labels[source].length + labels[target].length > LONGEST_INLINE_NAMES,
  );
  return (
    <table
      className={hasLongNames ? 'table design-long-names' : 'table'}
      aria-label="Proposed changes"
      onPointerLeave={() => hoverEdge(null)}
    >
      <thead>
        <tr>
          <th>Edge</th>
          <th className="number">Before</th>
          <th className="number">Added</th>
          <th className="number">After</th>
          <th>
            <span className="visually-hidden">Lock</span>
          </th>
        </tr>
      </thead>
      <tbody>
        {changes.map((change) => {
          const ends = edgeEndsIn(model, change);
          const { before: was, after: is } = change;
          const name =
            request.symmetric && !model.system.symmetric
              ? `${labels[change.source]} ↔ ${labels[change.target]}`
              : edgeName(labels, change, model.system.symmetric);
          return (
            <tr key={edgeKey(ends)} onPointerEnter={() => hoverEdge(ends)}>
              <th className="design-name" title={name}>
                {name}
              </th>
              <td className="number muted">{was === 0 ? 'absent' : formatPlain(was, 3)}</td>
              <td className="number design-emphasis">
                {change.delta > 0 && '+'}
                {formatPlain(change.delta, 3)}
              </td>
              <td className="number">{is === 0 ? 'removed' : formatPlain(is, 3)}</td>
              <td className="design-action">
                <IconButton
                  label={`Lock ${name} and search without it`}
                  icon={Lock}
                  onClick={() => lockEdges([ends])}
                />
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

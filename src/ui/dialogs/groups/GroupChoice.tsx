import { useMemo, type ReactElement } from 'react';
import type { NetworkDocument } from '../../../network/document';
import { attributeNames, groupsOf } from '../../../network/groups';
import { MOST_GROUPS, nameGroupings } from '../../../network/name-groups';
import { useDocument } from '../../../state/document';
import {
  attributeHolding,
  groupByCommunities,
  groupByNames,
  useGrouping,
} from '../../../state/grouping';
import { setView, useView } from '../../../state/view';
import { Button } from '../../kit/controls/Button';
import { Select } from '../../kit/controls/Select';
import { countOf, listOf } from '../../kit/text/numbers';
import { usePalette } from '../../kit/theme/use-theme';

/** No attribute that can be chosen has this name. */
const NONE = '';

function Legend(props: { document: NetworkDocument; attribute: string }): ReactElement {
  const { names, groupOfNode } = groupsOf(props.document, props.attribute);
  const sorted = [...names.entries()].sort(([, a], [, b]) =>
    a.localeCompare(b, 'en', { numeric: true }),
  );
  const colors = usePalette().groups;
  const sizeOf = (group: number): number => groupOfNode.filter((each) => each === group).length;
  return (
    <ul className="group-legend small" aria-label="Groups">
      {sorted.slice(0, MOST_GROUPS).map(([group, name]) => (
        <li key={name}>
          <span className="group-swatch" style={{ background: colors[group % colors.length] }} />
          <bdi>{name}</bdi> <span className="muted">({countOf(sizeOf(group), 'node')})</span>
        </li>
      ))}
      {names.length > MOST_GROUPS && <li>and {names.length - MOST_GROUPS} more</li>}
      {sizeOf(-1) > 0 && <li className="muted">{countOf(sizeOf(-1), 'node')} in no group</li>}
    </ul>
  );
}

/** The attribute to group by, and the ways to make one: from the names, or from the edges. */
export function GroupChoice(): ReactElement {
  const document = useDocument((state) => state.document);
  const groupBy = useView((view) => view.groupBy);
  const isDetecting = useGrouping((state) => state.isDetecting);
  const options = useMemo(
    () =>
      attributeNames(document)
        .map((name) => ({ name, count: groupsOf(document, name).names.length }))
        .sort((a, b) => Number(a.count > MOST_GROUPS) - Number(b.count > MOST_GROUPS))
        .map(({ name, count }) => ({ value: name, label: `${name} (${countOf(count, 'group')})` })),
    [document],
  );
  const suggestions = useMemo(
    () => nameGroupings(document).filter(({ values }) => !attributeHolding(document, values)),
    [document],
  );
  const chosen = options.find(({ value }) => value === groupBy)?.value ?? NONE;
  return (
    <section className="groups-section">
      <h3>Groups</h3>
      {options.length > 0 && (
        <div className="row">
          Group by
          <Select
            label="Group by"
            value={chosen}
            options={[{ value: NONE, label: 'nothing' }, ...options]}
            onChange={(name) => setView({ groupBy: name === NONE ? null : name })}
          />
        </div>
      )}
      {chosen !== NONE && <Legend document={document} attribute={chosen} />}
      {suggestions.map((grouping) => (
        <div className="group-offer" key={grouping.attribute}>
          <Button onClick={() => groupByNames(grouping)}>Group by {grouping.attribute}</Button>
          <span className="small muted">
            The names have {listOf([...new Set(grouping.values.flatMap((value) => value ?? []))])}.
          </span>
        </div>
      ))}
      <div className="group-offer">
        <Button aria-busy={isDetecting} onClick={groupByCommunities}>
          {isDetecting ? 'Detecting…' : 'Detect communities'}
        </Button>
        <span className="small muted">
          The Louvain method groups nodes that are strongly linked.
          {document.edges.some(({ source, target, weight }) => weight < 0 && source !== target) &&
            ' Negative edges are left out, unless there are no others.'}
        </span>
      </div>
    </section>
  );
}

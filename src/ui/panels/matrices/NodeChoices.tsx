import { useMemo, type ReactElement } from 'react';
import { COMMUNITY } from '../../../network/communities';
import type { NetworkDocument } from '../../../network/document';
import { attributeNames, groupsOf } from '../../../network/groups';
import { nameGroupings } from '../../../network/name-groups';
import { useDocument } from '../../../state/document';
import {
  attributeHolding,
  groupByCommunities,
  groupByNames,
  openGroups,
  useGrouping,
} from '../../../state/grouping';
import { useGroups } from '../../../state/groups';
import { useLocked } from '../../../state/mode';
import { useModel } from '../../../state/model';
import { setView, useView, type MatrixTab, type NodeOrder } from '../../../state/view';
import { Button } from '../../kit/controls/Button';
import { Checkbox } from '../../kit/controls/Checkbox';
import { Field } from '../../kit/controls/Field';
import { PopoverClose } from '../../kit/controls/Popover';
import { Select, type Option } from '../../kit/controls/Select';
import { Working } from '../../kit/controls/Working';

const NODE_ORDERS: Option<NodeOrder | 'community'>[] = [
  { value: 'file', label: 'As in the file' },
  { value: 'name', label: 'By name' },
  { value: 'group', label: 'By group' },
  { value: 'community', label: 'By community' },
  { value: 'score', label: 'By score' },
];
/** A mean says nothing about a pattern or a limit, so those tabs are never collapsed. */
const COLLAPSIBLE: MatrixTab[] = ['ecm', 'gramian', 'weights'];

interface GroupSource {
  label: string;
  /** Absent if choosing the source first has to add the attribute to the document. */
  attribute?: string;
  choose(): void;
}

/** The attributes that group the nodes, and then the ways to make one. */
function groupSources(document: NetworkDocument, groupBy: string | null): GroupSource[] {
  // An attribute that gives every node a group of its own, such as a name, groups nothing.
  const attributes = attributeNames(document).filter(
    (name) => name === groupBy || groupsOf(document, name).names.length < document.nodes.length,
  );
  return [
    ...attributes.map((name) => ({
      label: name,
      attribute: name,
      choose: () => setView({ groupBy: name }),
    })),
    ...nameGroupings(document)
      .filter(({ values }) => attributeHolding(document, values) === undefined)
      .map((found) => ({
        label: `${found.attribute}, from the names`,
        choose: () => groupByNames(found),
      })),
    { label: 'Detect communities', choose: groupByCommunities },
  ];
}

/** How the nodes are grouped and ordered. */
export function NodeChoices(): ReactElement {
  const { groupBy, nodeOrder, collapsed, matrix } = useView();
  const [document, locked] = [useDocument((state) => state.document), useLocked()];
  const groups = useGroups(useModel());
  const isDetecting = useGrouping((grouping) => grouping.isDetecting);
  const sources = useMemo(
    () => groupSources(document, groupBy).filter(({ attribute }) => !locked || attribute),
    [document, groupBy, locked],
  );

  function group(source: GroupSource | undefined): void {
    if (!source) return setView({ groupBy: null });
    // Groups are wanted as blocks, unless the user has asked for another order.
    if (!groups && nodeOrder === 'file') setView({ nodeOrder: 'group' });
    source.choose();
  }

  function order(chosen: NodeOrder | 'community'): void {
    setView({ nodeOrder: chosen === 'community' ? 'group' : chosen, collapsed: false });
    if (chosen !== 'community') return;
    if (attributeNames(document).includes(COMMUNITY)) setView({ groupBy: COMMUNITY });
    else groupByCommunities();
  }

  const offered = {
    group: groups !== null && groupBy !== COMMUNITY,
    community: !locked || groupBy === COMMUNITY,
  };
  const groupOrder = !groups ? 'file' : groupBy === COMMUNITY ? 'community' : 'group';
  return (
    <>
      <Field inline caption="Group by">
        <Select
          label="Group by"
          value={sources.findIndex(({ attribute }) => attribute === groupBy)}
          options={[
            { value: -1, label: 'Nothing' },
            ...sources.map(({ label }, value) => ({ value, label })),
          ]}
          onChange={(place) => group(sources[place])}
        />
      </Field>
      {!locked && (
        <PopoverClose asChild>
          <Button onClick={openGroups}>Names and groups…</Button>
        </PopoverClose>
      )}
      {isDetecting && <Working stage="Detecting communities" />}
      <Field inline caption="Node order">
        <Select
          label="Node order"
          value={nodeOrder === 'group' ? groupOrder : nodeOrder}
          options={NODE_ORDERS.filter(
            ({ value }) => (value !== 'group' && value !== 'community') || offered[value],
          )}
          onChange={order}
        />
      </Field>
      {groups && COLLAPSIBLE.includes(matrix) && (
        <Checkbox
          checked={collapsed && nodeOrder === 'group'}
          onChange={(collapsed) => setView({ collapsed, nodeOrder: 'group' })}
        >
          Collapse to groups
        </Checkbox>
      )}
    </>
  );
}

import { ChevronDown } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { attributeNames, groupsOf } from '../../../network/groups';
import { useDocument } from '../../../state/document';
import { useGroups } from '../../../state/groups';
import { useModel } from '../../../state/model';
import { setView, useView, type MatrixTab, type NodeOrder } from '../../../state/view';
import { Button } from '../../kit/controls/Button';
import { Checkbox } from '../../kit/controls/Checkbox';
import { Field } from '../../kit/controls/Field';
import { Popover } from '../../kit/controls/Popover';
import { Select, type Option } from '../../kit/controls/Select';
import { InputChoices } from './InputChooser';

const NODE_ORDERS: Option<NodeOrder>[] = [
  { value: 'file', label: 'As in the file' },
  { value: 'name', label: 'By name' },
  { value: 'group', label: 'By group' },
  { value: 'score', label: 'By score' },
];
const RANKING_ORDERS = [
  { value: 'highest', label: 'Most positive' },
  { value: 'lowest', label: 'Most negative' },
  { value: 'size', label: 'Largest size' },
] as const;
/** A mean says nothing about a pattern or a limit, so those tabs are never collapsed. */
const COLLAPSIBLE: MatrixTab[] = ['ecm', 'gramian', 'weights'];

function NodeChoices(): ReactElement {
  const { groupBy, nodeOrder, collapsed, matrix } = useView();
  const nodes = useDocument(({ document }) => document.nodes);
  const groups = useGroups(useModel());
  // An attribute that gives every node a group of its own, such as a name, groups nothing.
  const attributes = useMemo(
    () =>
      attributeNames({ nodes }).filter(
        (name) => name === groupBy || groupsOf({ nodes }, name).names.length < nodes.length,
      ),
    [nodes, groupBy],
  );
  const group = (attribute: string): void =>
    setView({
      groupBy: attribute || null,
      ...(attribute && !groups && nodeOrder === 'file' && { nodeOrder: 'group' }),
    });
  return (
    <>
      {attributes.length > 0 && (
        <Field inline caption="Group by">
          <Select
            label="Group by"
            value={groups ? groupBy! : ''}
            options={[
              { value: '', label: 'Nothing' },
              ...attributes.map((name) => ({ value: name, label: name })),
            ]}
            onChange={group}
          />
        </Field>
      )}
      <Field inline caption="Node order">
        <Select
          label="Node order"
          value={nodeOrder === 'group' && !groups ? 'file' : nodeOrder}
          options={NODE_ORDERS.filter(({ value }) => value !== 'group' || groups)}
          onChange={(nodeOrder) => setView({ nodeOrder, collapsed: false })}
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

function Choices(): ReactElement {
  const { matrix, logScale, order, selfLoops } = useView();
  const ranked = matrix === 'ecm' || matrix === 'sparsity';
  return (
    <div className="view-menu">
      <section>
        <NodeChoices />
        <Checkbox checked={logScale} onChange={(logScale) => setView({ logScale })}>
          Log colours
        </Checkbox>
      </section>
      {ranked && (
        <section>
          <Field inline caption="Rank first">
            <Select
              label="Rank first"
              value={order}
              options={RANKING_ORDERS}
              onChange={(order) => setView({ order })}
            />
          </Field>
          <Checkbox checked={selfLoops} onChange={(selfLoops) => setView({ selfLoops })}>
            Include self-loops
          </Checkbox>
        </section>
      )}
      {ranked && <InputChoices />}
    </div>
  );
}

/** Every choice of how the matrices and the ranking are shown. */
export function ViewMenu(): ReactElement {
  const trigger = (
    <Button variant="quiet" data-spot="inputs">
      View
      <ChevronDown aria-hidden />
    </Button>
  );
  return (
    <Popover label="View" trigger={trigger}>
      <Choices />
    </Popover>
  );
}

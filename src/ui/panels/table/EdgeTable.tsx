import { ArrowLeftRight, Plus, Trash2 } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import type { Edge, EdgeEnds } from '../../../network/document';
import {
  DEFAULT_WEIGHT,
  edgeKey,
  reverseEdges,
  sameEdge,
  setWeight,
  weightOf,
} from '../../../network/edits';
import { distinctEdges, edgeMark } from '../../../network/symmetry';
import { editDocument, useDocument } from '../../../state/document';
import { selectEdge, useSelectedEdge } from '../../../state/selection';
import { Button, IconButton } from '../../kit/controls/Button';
import { Field } from '../../kit/controls/Field';
import { NumberField } from '../../kit/controls/NumberField';
import { Select } from '../../kit/controls/Select';
import { PagedTable } from './PagedTable';
import { useChoice, useNodeLabels } from './use-choice';

function reweight(ends: EdgeEnds, weight: number): void {
  editDocument((document) => setWeight(document, ends, weight));
}

function EdgeAdder(): ReactElement {
  const labels = useNodeLabels();
  const [from, to] = [useChoice('From', labels), useChoice('To', labels, 1)];
  const [weight, setNewWeight] = useState(DEFAULT_WEIGHT);
  const ends = { source: from.value, target: to.value };
  const exists = useDocument(({ document }) => weightOf(document, ends) !== 0);
  if (labels.size === 0) return <p className="muted">Add nodes first.</p>;
  return (
    <>
      <Field inline caption="From">
        <Select {...from} />
      </Field>
      <Field inline caption="to">
        <Select {...to} />
      </Field>
      <Field inline caption="weight">
        <NumberField label="Weight of the new edge" value={weight} onChange={setNewWeight} />
      </Field>
      <Button icon={Plus} onClick={() => reweight(ends, weight)}>
        {exists ? 'Set weight' : 'Add edge'}
      </Button>
    </>
  );
}

export function EdgeTable(): ReactElement {
  const network = useDocument(({ document }) => document);
  const edges = useMemo(() => distinctEdges(network), [network]);
  const labels = useNodeLabels();
  const selected = useSelectedEdge();
  const nameOf = ({ source, target }: EdgeEnds): string =>
    `${labels.get(source)} ${edgeMark(network.symmetric)} ${labels.get(target)}`;
  return (
    <PagedTable<Edge>
      name="Edges"
      columns={['Edge', 'Weight', 'Change']}
      rows={edges}
      textOf={nameOf}
      adder={<EdgeAdder />}
      render={(edge) => (
        <tr key={edgeKey(edge)}>
          <td>
            <Button
              variant="quiet"
              aria-pressed={sameEdge(edge, selected)}
              onClick={() => selectEdge(edge)}
            >
              <span className="truncate">{nameOf(edge)}</span>
            </Button>
          </td>
          <td>
            <NumberField
              label={`Weight of ${nameOf(edge)}`}
              value={edge.weight}
              onChange={(weight) => reweight(edge, weight)}
            />
          </td>
          <td>
            {!network.symmetric && (
              <IconButton
                label={`Reverse ${nameOf(edge)}`}
                icon={ArrowLeftRight}
                onClick={() => editDocument((document) => reverseEdges(document, [edge]))}
              />
            )}
            <IconButton
              label={`Delete ${nameOf(edge)}`}
              icon={Trash2}
              onClick={() => reweight(edge, 0)}
            />
          </td>
        </tr>
      )}
    />
  );
}

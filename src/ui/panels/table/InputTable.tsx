import { Plus, Trash2 } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { edgeKey } from '../../../network/edits';
import { addInputs, setGain, setRole } from '../../../network/input-edits';
import { editDocument, useDocument } from '../../../state/document';
import { Button, IconButton } from '../../kit/controls/Button';
import { Checkbox } from '../../kit/controls/Checkbox';
import { Field } from '../../kit/controls/Field';
import { NumberField } from '../../kit/controls/NumberField';
import { Select } from '../../kit/controls/Select';
import { PagedTable } from './PagedTable';
import { useChoice, useNodeLabels } from './use-choice';

/** No input has this id. */
const NEW_INPUT = '';

function regain(input: string, node: string, gain: number): void {
  editDocument((document) => setGain(document, input, node, gain));
}

function DriveAdder(): ReactElement {
  const inputs = useDocument(({ document }) => document.inputs);
  const names = useMemo(
    () =>
      new Map([[NEW_INPUT, 'A new input'], ...inputs.map(({ id }): [string, string] => [id, id])]),
    [inputs],
  );
  const [input, node] = [useChoice('Input', names), useChoice('Node to drive', useNodeLabels())];
  if (node.options.length === 0) return <p className="muted">Add nodes first.</p>;
  const add = (): void => {
    if (input.value === NEW_INPUT) editDocument((document) => addInputs(document, [node.value]));
    else regain(input.value, node.value, 1);
  };
  return (
    <>
      <Select {...input} />
      <Field inline caption="drives">
        <Select {...node} />
      </Field>
      <Button icon={Plus} onClick={add}>
        Add
      </Button>
    </>
  );
}

/** A row for each node that an input drives. */
export function InputTable(): ReactElement {
  const inputs = useDocument(({ document }) => document.inputs);
  const labels = useNodeLabels();
  const rows = inputs.flatMap(({ id, role, drives }) =>
    drives.map((drive) => ({ id, role, ...drive, name: `${id} at ${labels.get(drive.node)}` })),
  );
  return (
    <PagedTable
      name="Inputs"
      columns={['Input', 'Gain', 'Malicious', 'Remove']}
      rows={rows}
      textOf={({ name }) => name}
      adder={<DriveAdder />}
      render={({ id, role, node, gain, name }) => (
        <tr key={edgeKey({ source: id, target: node })}>
          <th scope="row">{name}</th>
          <td>
            <NumberField
              label={`Gain of ${name}`}
              value={gain}
              onChange={(next) => regain(id, node, next)}
            />
          </td>
          <td>
            <Checkbox
              checked={role === 'malicious'}
              onChange={(on) =>
                editDocument((document) => setRole(document, [id], on ? 'malicious' : 'control'))
              }
            >
              <span className="visually-hidden">{id} is malicious</span>
            </Checkbox>
          </td>
          <td>
            <IconButton
              label={`Remove ${name}`}
              icon={Trash2}
              onClick={() => regain(id, node, 0)}
            />
          </td>
        </tr>
      )}
    />
  );
}

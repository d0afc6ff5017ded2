import { Plus, Tags, Trash2 } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { setAttribute, valueOfText } from '../../../network/attributes';
import {
  attributeOf,
  labelOf,
  type NetworkDocument,
  type NetworkNode,
} from '../../../network/document';
import { addNode, removeParts, renameNode } from '../../../network/edits';
import { attributeNames } from '../../../network/groups';
import { drivenNodes, toggleInputs } from '../../../network/input-edits';
import { freeSpot } from '../../../network/layouts';
import { editDocument, useDocument } from '../../../state/document';
import { openGroups } from '../../../state/grouping';
import { Button, IconButton } from '../../kit/controls/Button';
import { Checkbox } from '../../kit/controls/Checkbox';
import { TextField } from '../../kit/controls/TextField';
import { PagedTable } from './PagedTable';

function addBesideLast(document: NetworkDocument): NetworkDocument {
  const { x = 0, y = 0 } = document.nodes.at(-1) ?? {};
  return addNode(document, freeSpot(document, { x, y }));
}

function AttributeCell({ node, name }: { node: NetworkNode; name: string }): ReactElement {
  const value = String(attributeOf(node, name) ?? '');
  return (
    <td>
      <TextField
        className="attribute-field"
        label={`${name} of ${labelOf(node)}`}
        title={value}
        value={value}
        onCommit={(text) =>
          void editDocument((before) =>
            setAttribute(before, name, [node.id], valueOfText(text.trim())),
          )
        }
      />
    </td>
  );
}

function textOf(node: NetworkNode): string {
  return [labelOf(node), ...Object.values(node.attributes ?? {})].join('\n');
}

export function NodeTable(): ReactElement {
  const document = useDocument((state) => state.document);
  const driven = drivenNodes(document);
  // The document has no place for an attribute without values, so a new column is kept here until
  // it has one.
  const [added, setAdded] = useState<string[]>([]);
  const attributes = [...new Set([...attributeNames(document), ...added])];
  return (
    <PagedTable
      name="Nodes"
      columns={['Name', 'Input', ...attributes, 'Delete']}
      rows={document.nodes}
      textOf={textOf}
      adder={
        <>
          <Button icon={Plus} onClick={() => editDocument(addBesideLast)}>
            Add node
          </Button>
          <Button icon={Tags} onClick={openGroups}>
            Names and groups…
          </Button>
          <TextField
            label="Name of a new column"
            placeholder="New column"
            value=""
            onCommit={(name) => {
              if (name.trim()) setAdded([...added, name.trim()]);
            }}
          />
        </>
      }
      render={(node) => (
        <tr key={node.id}>
          <td>
            <TextField
              label={`Name of node ${node.id}`}
              value={labelOf(node)}
              onCommit={(label) =>
                void editDocument((before) => renameNode(before, node.id, label))
              }
            />
          </td>
          <td>
            <Checkbox
              checked={driven.has(node.id)}
              onChange={() => editDocument((before) => toggleInputs(before, [node.id]))}
            >
              <span className="visually-hidden">Input at {labelOf(node)}</span>
            </Checkbox>
          </td>
          {attributes.map((name) => (
            <AttributeCell key={name} node={node} name={name} />
          ))}
          <td>
            <IconButton
              label={`Delete node ${labelOf(node)}`}
              icon={Trash2}
              onClick={() =>
                editDocument((before) =>
                  removeParts(before, { nodes: [node.id], edges: [], inputs: [] }),
                )
              }
            />
          </td>
        </tr>
      )}
    />
  );
}

import { Plus, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { labelOf, type NetworkDocument } from '../../../network/document';
import { addNode, removeParts, renameNode } from '../../../network/edits';
import { drivenNodes, toggleInputs } from '../../../network/input-edits';
import { freeSpot } from '../../../network/layouts';
import { editDocument, useDocument } from '../../../state/document';
import { Button, IconButton } from '../../kit/controls/Button';
import { Checkbox } from '../../kit/controls/Checkbox';
import { TextField } from '../../kit/controls/TextField';
import { PagedTable } from './PagedTable';

function addBesideLast(document: NetworkDocument): NetworkDocument {
  const { x = 0, y = 0 } = document.nodes.at(-1) ?? {};
  return addNode(document, freeSpot(document, { x, y }));
}

export function NodeTable(): ReactElement {
  const document = useDocument((state) => state.document);
  const driven = drivenNodes(document);
  return (
    <PagedTable
      name="Nodes"
      columns={['Name', 'Input', 'Delete']}
      rows={document.nodes}
      textOf={labelOf}
      adder={
        <Button icon={Plus} onClick={() => editDocument(addBesideLast)}>
          Add node
        </Button>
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

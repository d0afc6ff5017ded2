import { ArrowLeftRight, Focus, RotateCw, ShieldAlert, Square, Trash2, Zap } from 'lucide-react';
import { memo, type ReactElement } from 'react';
import { labelOf, type NetworkDocument } from '../../../network/document';
import {
  DEFAULT_WEIGHT,
  renameNode,
  setOutputs,
  setWeight,
  weightOf,
} from '../../../network/edits';
import { drivenNodes, setRole, toggleInputs } from '../../../network/input-edits';
import { editDocument, useDocument } from '../../../state/document';
import { focusOn } from '../../../state/focus';
import {
  deleteSelection,
  reverseSelection,
  selectEdge,
  useSelection,
} from '../../../state/selection';
import { Button, IconButton } from '../../kit/controls/Button';
import { TextField } from '../../kit/controls/TextField';
import { countOf } from '../../kit/text/numbers';
import { endsOf } from '../../kit/graph/scene';

function addSelfLoop(node: string): void {
  const ends = { source: node, target: node };
  if (
    editDocument((document) =>
      setWeight(document, ends, weightOf(document, ends) || DEFAULT_WEIGHT),
    )
  )
    selectEdge(ends);
}

/** Makes the nodes outputs or, if they all are already, takes them out. */
function toggleOutputs(document: NetworkDocument, nodes: readonly string[]): NetworkDocument {
  const { outputs = [] } = document;
  const areAll = nodes.every((id) => outputs.includes(id));
  return setOutputs(
    document,
    areAll ? outputs.filter((id) => !nodes.includes(id)) : [...outputs, ...nodes],
  );
}

/** What can be done to whatever is selected. */
export const SelectionBar = memo(function SelectionBar({
  crowded,
}: {
  crowded: boolean;
}): ReactElement | null {
  const document = useDocument((state) => state.document);
  const [nodes, edges, inputs] = [
    useSelection((s) => s.nodes),
    useSelection((s) => s.edges),
    useSelection((s) => s.inputs),
  ];
  const anyEdge = edges.some((ends) => weightOf(document, ends) !== 0);
  if (!anyEdge && nodes.length + inputs.length === 0) return null;

  const count = nodes.length + edges.length + inputs.length;
  const alone = count === 1 ? document.nodes.find(({ id }) => id === nodes[0]) : undefined;
  const centres = [...new Set([...nodes, ...endsOf(edges)])];
  const driven = drivenNodes(document);
  const chosenNodes = new Set(nodes);
  const concerned = document.inputs.filter(
    ({ id, drives }) => inputs.includes(id) || drives.some(({ node }) => chosenNodes.has(node)),
  );
  const malicious = concerned.every(({ role }) => role === 'malicious');
  const turnRole = (before: NetworkDocument): NetworkDocument =>
    setRole(
      before,
      concerned.map(({ id }) => id),
      malicious ? 'control' : 'malicious',
    );

  return (
    <div className="graph-card selection-bar" role="group" aria-label="Selection">
      {count > 1 && <span className="muted">{countOf(count, 'item')}</span>}
      {alone && (
        <TextField
          key={alone.id}
          label="Name"
          value={labelOf(alone)}
          onCommit={(label) => void editDocument((before) => renameNode(before, alone.id, label))}
        />
      )}
      {nodes.length > 0 && (
        <Button
          variant="quiet"
          icon={Zap}
          aria-pressed={nodes.every((node) => driven.has(node))}
          onClick={() => editDocument((before) => toggleInputs(before, nodes))}
        >
          Input
        </Button>
      )}
      {nodes.length > 0 && (
        <Button
          variant="quiet"
          icon={Square}
          aria-pressed={nodes.every((id) => document.outputs?.includes(id))}
          onClick={() => editDocument((before) => toggleOutputs(before, nodes))}
        >
          Output
        </Button>
      )}
      {concerned.length > 0 && (
        <Button
          variant="quiet"
          icon={ShieldAlert}
          aria-pressed={malicious}
          onClick={() => editDocument(turnRole)}
        >
          Malicious
        </Button>
      )}
      {alone && (
        <IconButton label="Self-loop" icon={RotateCw} onClick={() => addSelfLoop(alone.id)} />
      )}
      {crowded && centres.length > 0 && (
        <Button variant="quiet" icon={Focus} onClick={() => focusOn(centres)}>
          Focus
        </Button>
      )}
      {anyEdge && !document.symmetric && (
        <Button variant="quiet" icon={ArrowLeftRight} onClick={reverseSelection}>
          Reverse
        </Button>
      )}
      <IconButton label="Delete" icon={Trash2} onClick={deleteSelection} />
    </div>
  );
});

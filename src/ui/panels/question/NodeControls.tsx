import { useEffect, type ReactElement } from 'react';
import { setOutputs } from '../../../network/edits';
import { drivenNodes, setDrivenNodes } from '../../../network/input-edits';
import { currentDocument, editDocument, useDocument } from '../../../state/document';
import { useLocked } from '../../../state/mode';
import {
  closeNodeChooser,
  openNodeChooser,
  useNodeChooser,
  type NodeRole,
} from '../../../state/node-chooser';
import { followBestEdge } from '../../../state/selection';
import { setView } from '../../../state/view';
import { Popover } from '../../kit/controls/Popover';
import { countOf } from '../../kit/text/numbers';
import { Choice } from './Choice';
import { NodeChooser } from './NodeChooser';

function chooseInputs(ids: string[]): void {
  const before = currentDocument();
  editDocument((document) => setDrivenNodes(document, ids));
  // The view names inputs by id, and those ids may now be on other nodes.
  if (currentDocument() !== before) setView({ inputs: null });
  followBestEdge();
}

function chooseOutputs(ids: string[]): void {
  editDocument((document) => {
    const outputs = ids.length === document.nodes.length ? [] : ids;
    const isSame = JSON.stringify(outputs) === JSON.stringify(document.outputs ?? []);
    return isSame ? document : setOutputs(document, outputs);
  });
  followBestEdge();
}

/** The popover's state, or null in an empty or locked network, where nothing can be chosen. */
function useChooser(role: NodeRole): { open: boolean; onOpenChange(open: boolean): void } | null {
  const isEmpty = useDocument(({ document }) => document.nodes.length === 0);
  const isFixed = useLocked() || isEmpty;
  const open = useNodeChooser((chooser) => chooser.role === role);
  useEffect(() => {
    if (open && isFixed) closeNodeChooser(role);
  }, [open, isFixed, role]);
  if (isFixed) return null;
  return { open, onOpenChange: (next) => (next ? openNodeChooser : closeNodeChooser)(role) };
}

export function InputsControl(): ReactElement {
  const count = useDocument(({ document }) => document.inputs.length);
  const words = count === 0 ? 'no inputs' : countOf(count, 'input');
  const control = useChooser('inputs');
  if (!control) return <span>{words}</span>;
  return (
    <Popover
      {...control}
      label="Choose the inputs"
      trigger={<Choice aria-label={`From ${words}`}>{words}</Choice>}
    >
      <NodeChooser
        title="Input nodes"
        purpose="A signal enters the network at each of these nodes."
        chosenIn={(document) => [...drivenNodes(document)]}
        onChoose={chooseInputs}
      />
    </Popover>
  );
}

export function OutputsControl(): ReactElement {
  const count = useDocument(({ document }) => document.outputs?.length);
  const words = count ? countOf(count, 'node') : 'all nodes';
  const control = useChooser('outputs');
  if (!control) return <span>{words}</span>;
  return (
    <Popover
      {...control}
      label="Choose the outputs"
      trigger={<Choice aria-label={`Control ${words}`}>{words}</Choice>}
    >
      <NodeChooser
        title="Output nodes"
        purpose="Every result is about steering these nodes, whatever the others do."
        chosenIn={({ outputs, nodes }) => outputs ?? nodes.map(({ id }) => id)}
        onChoose={chooseOutputs}
      />
    </Popover>
  );
}

import type { ReactElement } from 'react';
import { setOutputs } from '../../../network/edits';
import { drivenNodes, setDrivenNodes } from '../../../network/input-edits';
import { currentDocument, editDocument, useDocument } from '../../../state/document';
import { useLocked } from '../../../state/mode';
import { showOutputChooser, useOutputChooser } from '../../../state/output-chooser';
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
}

function chooseOutputs(ids: string[]): void {
  editDocument((document) => {
    const outputs = ids.length === document.nodes.length ? [] : ids;
    const isSame = JSON.stringify(outputs) === JSON.stringify(document.outputs ?? []);
    return isSame ? document : setOutputs(document, outputs);
  });
}

/** There is nothing to choose in an empty network, and nothing may be chosen in a locked one. */
function useIsFixed(): boolean {
  const isEmpty = useDocument(({ document }) => document.nodes.length === 0);
  return useLocked() || isEmpty;
}

export function InputsControl(): ReactElement {
  const count = useDocument(({ document }) => document.inputs.length);
  const words = count === 0 ? 'no inputs' : countOf(count, 'input');
  if (useIsFixed()) return <span>{words}</span>;
  return (
    <Popover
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
  const { isOpen } = useOutputChooser();
  const words = count ? countOf(count, 'node') : 'all nodes';
  if (useIsFixed()) return <span>{words}</span>;
  return (
    <Popover
      label="Choose the outputs"
      open={isOpen}
      onOpenChange={showOutputChooser}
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

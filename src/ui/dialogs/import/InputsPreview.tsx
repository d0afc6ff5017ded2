import { useMemo, type ReactElement } from 'react';
import type { Opened } from '../../../api/files';
import { labelOf, type Input } from '../../../network/document';
import { editDocument, useDocument } from '../../../state/document';
import { setView } from '../../../state/view';
import { formatsWorker } from '../../../worker/workers';
import type { Formats } from '../../../worker/formats.worker';
import { Dialog } from '../../kit/controls/Dialog';
import { useJob, type Task } from '../../panels/hooks/use-job';
import { countOf, formatPlain, listOf } from '../../kit/text/numbers';
import { ConfirmButton } from './ConfirmButton';
import { Findings } from './Findings';
import { useRequest, type PreviewProps } from './preview';

const EXAMPLES = 5;

function InputsSummary({ inputs, format }: { inputs: Input[]; format: string }): ReactElement {
  const { nodes, inputs: before } = useDocument(({ document }) => document);
  const labels = new Map(nodes.map((node) => [node.id, labelOf(node)]));
  const driven = ({ drives }: Input): string =>
    listOf(
      drives.map(
        ({ node, gain }) => labels.get(node) + (gain === 1 ? '' : ` (${formatPlain(gain)})`),
      ),
    );
  return (
    <>
      <h3>{countOf(inputs.length, 'input')}</h3>
      <p className="small muted">
        {format} · in place of the present {countOf(before.length, 'input')}
      </p>
      <ul className="import-examples" aria-label="Some of the inputs">
        {inputs.slice(0, EXAMPLES).map((input) => (
          <li key={input.id}>
            {input.id} drives {driven(input) || 'nothing'}
          </li>
        ))}
      </ul>
    </>
  );
}

export function InputsPreview({ file, otherActions, onClose }: PreviewProps): ReactElement {
  const [request, setOptions] = useRequest(file);
  const nodes = useDocument(({ document }) => document.nodes);
  const task = useMemo(
    (): Task<Formats, Opened<Input[]>> => async (api) => api.inputs(request, nodes),
    [request, nodes],
  );
  const job = useJob(formatsWorker, task);
  const inputs = job.current && job.value?.ok ? job.value.value : undefined;
  const apply = (): void => {
    editDocument((document) => ({ ...document, inputs: inputs! }));
    setView({ inputs: null });
    onClose();
  };
  const actions = (
    <>
      {otherActions}
      <ConfirmButton disabled={!inputs} onClick={apply}>
        Use these inputs
      </ConfirmButton>
    </>
  );
  return (
    <Dialog title={file.name} onClose={onClose} actions={actions}>
      <Findings job={job} options={request.options} onOptions={setOptions}>
        {(found, format) => <InputsSummary inputs={found} format={format} />}
      </Findings>
    </Dialog>
  );
}

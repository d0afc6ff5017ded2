import type { Matrix } from '../../../../api/model';
import type { ValuesShape } from '../../../../api/node-tables';
import { currentDocument, useDocument } from '../../../../state/document';
import { notify } from '../../../../state/notices';
import { formatsWorker } from '../../../../worker/workers';

type OnValues = (ids: string[], values: Matrix) => void;

function readValues(file: File, shape: ValuesShape, onValues: OnValues): void {
  const [{ nodes }, { slot }] = [currentDocument(), useDocument.getState()];
  const ids = nodes.map(({ id }) => id);
  const refuse = (reason: string): void =>
    notify({ message: `${file.name} was not used. ${reason}` });
  formatsWorker.submit({
    async run(api) {
      const read = await api.nodeValues(file, nodes, shape);
      if (useDocument.getState().slot !== slot) return;
      onValues(ids, read.values);
      if (read.notes.length > 0) notify({ message: read.notes.join(' ') });
    },
    onFailure: refuse,
  });
}

/** Asks for a file with a number for each node. What is wrong with it becomes a notice. */
export function pickValues(shape: ValuesShape, onValues: OnValues): void {
  // The picker is no part of a popover, which may close before a file is chosen.
  const picker = Object.assign(document.createElement('input'), { type: 'file' });
  picker.onchange = () => picker.files?.[0] && readValues(picker.files[0], shape, onValues);
  picker.click();
}

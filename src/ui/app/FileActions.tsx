import { useRef, type ReactElement } from 'react';
import { parseDocument } from '../../network/validate';
import { messageOf, notify } from '../../state/notices';
import { openDocument } from '../../state/workspace';
import { Button } from '../controls/Button';
import { saveDocument } from './download';

async function openFile(file: File): Promise<void> {
  try {
    openDocument(parseDocument(await file.text()));
  } catch (error) {
    notify({ tone: 'error', message: `${file.name} was not opened. ${messageOf(error)}` });
  }
}

export function FileActions(): ReactElement {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button variant="quiet" onClick={() => picker.current!.click()}>
        Open
      </Button>
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ target }) => {
          if (target.files?.[0]) void openFile(target.files[0]);
          target.value = '';
        }}
      />
      <Button variant="quiet" onClick={saveDocument}>
        Save
      </Button>
    </>
  );
}

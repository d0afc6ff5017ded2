import { ClipboardPaste, FolderOpen, Zap } from 'lucide-react';
import { lazy, useCallback, useRef, useState, type ReactElement } from 'react';
import { Button } from '../kit/controls/Button';
import { DialogBoundary } from '../kit/controls/DialogBoundary';
import { Menu, MenuItem } from '../kit/controls/Menu';
import type { Incoming } from '../dialogs/import/incoming';
import { useFileGestures } from '../dialogs/import/use-file-gestures';

const ImportDialog = lazy(() => import('../dialogs/import/ImportDialog'));
const PasteDialog = lazy(() => import('../dialogs/import/PasteDialog'));
const ExportDialog = lazy(() => import('../dialogs/export/ExportDialog'));
const ShareDialog = lazy(() => import('../dialogs/share/ShareDialog'));

type Shown = 'paste' | 'inputs' | 'export' | 'share' | (Incoming & { serial: number }) | null;

let serials = 0;

export function FileActions(): ReactElement {
  const picker = useRef<HTMLInputElement>(null);
  const [shown, setShown] = useState<Shown>(null);
  const close = (): void => setShown(null);
  const pick = useCallback(() => picker.current!.click(), []);
  const receive = useCallback((file: File) => {
    const serial = ++serials;
    // A file that arrives while inputs are asked for is meant as inputs.
    setShown((before) => ({ file, serial, as: before === 'inputs' ? 'inputs' : 'network' }));
  }, []);
  const isDragging = useFileGestures(receive, pick);
  return (
    <>
      <Menu trigger={<Button variant="quiet">Open</Button>}>
        <MenuItem icon={FolderOpen} onSelect={pick}>
          A network file…
        </MenuItem>
        <MenuItem icon={ClipboardPaste} onSelect={() => setShown('paste')}>
          A pasted table or matrix…
        </MenuItem>
        <MenuItem icon={Zap} onSelect={() => setShown('inputs')}>
          Inputs for this network…
        </MenuItem>
      </Menu>
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ target }) => {
          if (target.files?.[0]) receive(target.files[0]);
          target.value = '';
        }}
      />
      <Button variant="quiet" onClick={() => setShown('export')}>
        Export
      </Button>
      <Button variant="quiet" onClick={() => setShown('share')}>
        Share
      </Button>
      {shown && (
        <DialogBoundary onClose={close}>
          {(shown === 'paste' || shown === 'inputs') && (
            <PasteDialog
              as={shown === 'inputs' ? 'inputs' : 'network'}
              onFile={receive}
              onPick={pick}
              onClose={close}
            />
          )}
          {shown === 'export' && <ExportDialog onClose={close} />}
          {shown === 'share' && <ShareDialog onClose={close} />}
          {typeof shown === 'object' && (
            <ImportDialog key={shown.serial} incoming={shown} onClose={close} />
          )}
        </DialogBoundary>
      )}
      {isDragging && <div className="drop-hint">Drop the file to see what is in it</div>}
    </>
  );
}

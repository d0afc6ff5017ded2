import { ChevronDown } from 'lucide-react';
import { Fragment, lazy, useCallback, useRef, type ReactElement } from 'react';
import { Button } from '../kit/controls/Button';
import { DialogBoundary } from '../kit/controls/DialogBoundary';
import { Menu, MenuItem, MenuRule } from '../kit/controls/Menu';
import { useFileGestures } from '../dialogs/import/use-file-gestures';
import { FILE_COMMANDS, filePicker, pickFile } from './file-commands';
import { openIfLesson, saveWork } from './lesson-commands';
import { showDialog, useShownDialog } from './shown-dialog';

const ImportDialog = lazy(() => import('../dialogs/import/ImportDialog'));
const PasteDialog = lazy(() => import('../dialogs/import/PasteDialog'));
const ExportDialog = lazy(() => import('../dialogs/export/ExportDialog'));
const Gallery = lazy(() => import('../dialogs/gallery/Gallery'));
const ShareDialog = lazy(() => import('../dialogs/share/ShareDialog'));
const CaptureDialog = lazy(() => import('../dialogs/lessons/CaptureDialog'));

let serials = 0;

function FileMenu(): ReactElement {
  const button = useRef<HTMLButtonElement>(null);
  const trigger = (
    <Button ref={button} variant="quiet" className="file-menu">
      File <ChevronDown aria-hidden />
    </Button>
  );
  function perform(run: () => void): void {
    // A dialog gives the focus back to where it was, and the menu's item will be gone by then.
    button.current!.focus();
    run();
  }
  return (
    <Menu trigger={trigger}>
      {FILE_COMMANDS.map((section, k) => (
        <Fragment key={k}>
          {k > 0 && <MenuRule />}
          {section.map(({ name, icon, run }) => (
            <MenuItem key={name} icon={icon} onSelect={() => perform(run)}>
              {name}
            </MenuItem>
          ))}
        </Fragment>
      ))}
    </Menu>
  );
}

export function FileActions(): ReactElement {
  const shown = useShownDialog((state) => state.shown);
  const close = (): void => showDialog(null);
  const receive = useCallback(async (file: File, other?: File) => {
    if (await openIfLesson(file)) return showDialog(null);
    const serial = ++serials;
    // A file that arrives while inputs are asked for is meant as inputs.
    const as = useShownDialog.getState().shown === 'inputs' ? 'inputs' : 'network';
    showDialog({ file, other, serial, as });
  }, []);
  const isDragging = useFileGestures(receive, pickFile, saveWork);
  return (
    <>
      <FileMenu />
      <input
        ref={filePicker}
        type="file"
        multiple
        hidden
        onChange={({ target }) => {
          if (target.files?.[0]) receive(target.files[0], target.files[1]);
          target.value = '';
        }}
      />
      <Button variant="quiet" onClick={() => showDialog('examples')}>
        Examples
      </Button>
      <Button variant="quiet" onClick={() => showDialog('share')}>
        Share
      </Button>
      {shown && (
        <DialogBoundary onClose={close}>
          {(shown === 'paste' || shown === 'inputs') && (
            <PasteDialog
              as={shown === 'inputs' ? 'inputs' : 'network'}
              onFile={receive}
              onPick={pickFile}
              onClose={close}
            />
          )}
          {shown === 'examples' && <Gallery onClose={close} />}
          {shown === 'export' && <ExportDialog onClose={close} />}
          {shown === 'share' && <ShareDialog onClose={close} />}
          {shown === 'capture' && <CaptureDialog onClose={close} />}
          {typeof shown === 'object' && (
            <ImportDialog key={shown.serial} incoming={shown} onClose={close} />
          )}
        </DialogBoundary>
      )}
      {isDragging && <div className="drop-hint">Drop the file to see what is in it</div>}
    </>
  );
}

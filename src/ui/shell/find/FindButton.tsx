import { Search } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../../kit/controls/Button';
import { DialogBoundary } from '../../kit/controls/DialogBoundary';
import { showDialog, useShownDialog } from '../shown-dialog';
import { FindDialog } from './FindDialog';

const close = (): void => showDialog(null);

export function FindButton(): ReactElement {
  const isOpen = useShownDialog(({ shown }) => shown === 'find');
  return (
    <>
      <Button
        className="find-button"
        icon={Search}
        aria-label="Find"
        aria-keyshortcuts="/ Control+K"
        onClick={() => showDialog('find')}
      >
        <span className="spacer">Find</span>
        <kbd aria-hidden>/</kbd>
      </Button>
      {isOpen && (
        <DialogBoundary onClose={close}>
          <FindDialog onClose={close} />
        </DialogBoundary>
      )}
    </>
  );
}

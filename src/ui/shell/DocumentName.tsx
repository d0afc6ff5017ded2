import { Check, CloudOff, History } from 'lucide-react';
import { lazy, useEffect, useState, type ReactElement } from 'react';
import { keepAsCopy, saveNow, useAutosave } from '../../state/autosave';
import { editDocument, useDocument } from '../../state/document';
import { nameOf } from '../../state/saved-networks';
import { Button, IconButton } from '../kit/controls/Button';
import { DialogBoundary } from '../kit/controls/DialogBoundary';
import { Popover } from '../kit/controls/Popover';
import { TextField } from '../kit/controls/TextField';
import { saveDocument } from '../dialogs/export/download';

const RecentDialog = lazy(() => import('./RecentDialog'));

function SaveState(): ReactElement {
  const { saving, failure, outdated } = useAutosave();
  if (outdated && !saving && !failure) {
    return (
      <Popover label="Older version" trigger={<Button variant="quiet">Older version</Button>}>
        <p>
          Another tab has changed this network since. Reload to see that version. If you edit this
          one, it is saved as a copy.
        </p>
        <Button onClick={keepAsCopy}>Keep as a copy</Button>
      </Popover>
    );
  }
  if (!failure) {
    return (
      <span className="save-state muted small" data-saving={saving}>
        <Check aria-hidden /> {saving ? 'Saving' : 'Saved'}
      </span>
    );
  }
  return (
    <span role="alert">
      <Popover
        label="Autosave failed"
        trigger={
          <Button className="save-failed" icon={CloudOff}>
            Not saved
          </Button>
        }
      >
        <p>This browser could not keep your latest changes. {failure}</p>
        <div className="row">
          <Button variant="primary" onClick={saveDocument}>
            Save as a file
          </Button>
          <Button onClick={saveNow}>Try again</Button>
        </div>
      </Popover>
    </span>
  );
}

/** The open network's name, whether it is saved, and a button that lists the other networks. */
export function DocumentName({ borrowed }: { borrowed: boolean }): ReactElement {
  const name = useDocument(({ document }) => nameOf(document));
  const [listing, setListing] = useState(false);
  useEffect(() => {
    document.title = `${name} · ECM Studio`;
  }, [name]);
  return (
    <div className="document-name">
      {!borrowed && (
        <TextField
          label="Network name"
          value={name}
          onCommit={(text) => void editDocument((before) => ({ ...before, name: text.trim() }))}
        />
      )}
      {!borrowed && <SaveState />}
      <IconButton label="Your networks" icon={History} onClick={() => setListing(true)} />
      {listing && (
        <DialogBoundary onClose={() => setListing(false)}>
          <RecentDialog onClose={() => setListing(false)} />
        </DialogBoundary>
      )}
    </div>
  );
}

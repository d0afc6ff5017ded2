import { useState, type ReactElement } from 'react';
import { Button } from '../../kit/controls/Button';
import { Dialog } from '../../kit/controls/Dialog';
import ImportDialog from '../import/ImportDialog';
import { AssignGroup } from './AssignGroup';
import { FromAttributes } from './FromAttributes';
import { GroupChoice } from './GroupChoice';
import { NodeTablePicker } from './NodeTablePicker';
import './groups.css';

/** Every change takes effect at once, as one undo step. */
export default function GroupsDialog({ onClose }: { onClose(): void }): ReactElement {
  const [file, setFile] = useState<File>();
  if (file)
    return <ImportDialog incoming={{ file, as: 'nodes' }} onClose={() => setFile(undefined)} />;
  const actions = (
    <>
      <NodeTablePicker onFile={setFile} />
      <span className="spacer" />
      <Button variant="primary" onClick={onClose}>
        Done
      </Button>
    </>
  );
  return (
    <Dialog title="Names and groups" onClose={onClose} actions={actions}>
      <GroupChoice />
      <AssignGroup />
      <FromAttributes />
    </Dialog>
  );
}

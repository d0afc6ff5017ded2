import type { ReactElement } from 'react';
import { Button } from '../../kit/controls/Button';
import { Dialog } from '../../kit/controls/Dialog';
import { AssignGroup } from './AssignGroup';
import { FromAttributes } from './FromAttributes';
import { GroupChoice } from './GroupChoice';
import './groups.css';

/** Every change takes effect at once, as one undo step. */
export default function GroupsDialog({ onClose }: { onClose(): void }): ReactElement {
  const actions = (
    <Button variant="primary" onClick={onClose}>
      Done
    </Button>
  );
  return (
    <Dialog title="Names and groups" onClose={onClose} actions={actions}>
      <GroupChoice />
      <AssignGroup />
      <FromAttributes />
    </Dialog>
  );
}

import { Trash2 } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { messageOf } from '../../network/error-message';
import { useAutosave } from '../../state/autosave';
import {
  deleteNetwork,
  listNetworks,
  openNetwork,
  undoDelete,
  type Listed,
} from '../../state/your-networks';
import { Button, IconButton } from '../kit/controls/Button';
import { Dialog } from '../kit/controls/Dialog';
import { countOf } from '../kit/text/numbers';

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

function detailsOf({ state, nodes, edges, savedAt, recovered }: Listed): string {
  if (state === 'deleted') return 'Deleted. You can undo that until you close or reload this tab.';
  const size = `${countOf(nodes, 'node')}, ${countOf(edges, 'edge')}`;
  return `${size} · ${WHEN.format(savedAt)}${recovered ? ' · recovered' : ''}`;
}

/** Every network that has been worked on in this browser. */
export default function RecentDialog({ onClose }: { onClose(): void }): ReactElement {
  const [networks, setNetworks] = useState<Listed[]>();
  const [error, setError] = useState<string>();
  const saving = useAutosave((state) => state.saving);
  const fail = (cause: unknown): void => setError(messageOf(cause));
  useEffect(() => void listNetworks().then(setNetworks, fail), [saving]);

  function change(changing: Promise<void>): void {
    setError(undefined);
    changing.catch(fail).then(listNetworks).then(setNetworks, fail);
  }

  function removal(network: Listed): ReactElement {
    if (network.state === 'open') return <span className="muted">open now</span>;
    if (network.state === 'unsaved') return <span className="muted">not saved</span>;
    if (network.state === 'deleted') {
      return (
        <Button autoFocus onClick={() => change(undoDelete(network))}>
          Undo
        </Button>
      );
    }
    const label = `Delete ${network.name}`;
    return (
      <IconButton label={label} icon={Trash2} onClick={() => change(deleteNetwork(network))} />
    );
  }

  return (
    <Dialog title="Your networks" onClose={onClose}>
      <p className="muted">
        {networks?.length === 0 ? 'There are none yet. ' : ''}Whatever you change is kept in this
        browser. Save a file to keep it anywhere else.
      </p>
      {error && <p role="alert">{error}</p>}
      <ul className="recent">
        {networks?.map((network) => (
          <li key={network.slot}>
            <button
              className="recent-open"
              disabled={network.state === 'deleted'}
              onClick={() => openNetwork(network).then(onClose, fail)}
            >
              <strong className="truncate">{network.name}</strong>
              <span className="muted small">{detailsOf(network)}</span>
            </button>
            {removal(network)}
          </li>
        ))}
      </ul>
    </Dialog>
  );
}

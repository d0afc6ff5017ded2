import { Trash2 } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { openSlot } from '../../state/autosave';
import { useDocument } from '../../state/document';
import { messageOf } from '../../state/notices';
import { deleteSlot, listSlots, type Summary } from '../../state/saved-networks';
import { Button, IconButton } from '../controls/Button';
import { Dialog } from '../controls/Dialog';
import { countOf } from '../text/numbers';

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

/** Every network that has been worked on in this browser. */
export default function RecentDialog({ onClose }: { onClose(): void }): ReactElement {
  const [saved, setSaved] = useState<Summary[]>();
  const [error, setError] = useState<string>();
  const [doomed, setDoomed] = useState<string>();
  const showing = useDocument((state) => state.slot);
  const fail = (cause: unknown): void => setError(messageOf(cause));
  useEffect(() => void listSlots().then(setSaved, fail), []);
  const kept = saved?.filter(({ untouched }) => !untouched);

  function removal({ slot, name }: Summary): ReactElement {
    if (slot === showing) return <span className="muted">open now</span>;
    if (slot !== doomed)
      return <IconButton label={`Delete ${name}`} icon={Trash2} onClick={() => setDoomed(slot)} />;
    return (
      <Button autoFocus onClick={() => deleteSlot(slot).then(listSlots).then(setSaved, fail)}>
        Delete for good
      </Button>
    );
  }

  return (
    <Dialog title="Your networks" onClose={onClose}>
      <p className="muted">
        {kept?.length === 0 ? 'Nothing yet. ' : ''}Whatever you change is kept in this browser. Save
        a file to keep it anywhere else.
      </p>
      {error && <p role="alert">{error}</p>}
      <ul className="recent">
        {kept?.map((summary) => (
          <li key={summary.slot}>
            <button className="recent-open" onClick={() => openSlot(summary).then(onClose, fail)}>
              <strong className="truncate">{summary.name}</strong>
              <span className="muted small">
                {countOf(summary.nodes, 'node')}, {countOf(summary.edges, 'edge')} ·{' '}
                {WHEN.format(summary.savedAt)}
              </span>
            </button>
            {removal(summary)}
          </li>
        ))}
      </ul>
    </Dialog>
  );
}

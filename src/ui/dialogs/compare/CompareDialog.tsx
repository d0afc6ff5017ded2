import { useEffect, useState, type ReactElement } from 'react';
import { matchNodes } from '../../../network/comparison';
import type { NetworkDocument } from '../../../network/document';
import { messageOf } from '../../../network/error-message';
import { setBaseline } from '../../../state/baseline';
import { useDocument } from '../../../state/document';
import { nameOf } from '../../../state/saved-networks';
import { listNetworks, readListed, type Listed } from '../../../state/your-networks';
import { Dialog } from '../../kit/controls/Dialog';
import { countOf } from '../../kit/text/numbers';

function Candidate({
  name,
  details,
  onPick,
}: {
  name: string;
  details: string;
  onPick(): void;
}): ReactElement {
  return (
    <li>
      <button className="recent-open" onClick={onPick}>
        <strong className="truncate">{name}</strong> <span className="muted small">{details}</span>
      </button>
    </li>
  );
}

const TIME = new Intl.DateTimeFormat(undefined, { timeStyle: 'short' });
const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

/** Chooses the baseline: a state of this network, or another of the user's networks. */
export default function CompareDialog({ onClose }: { onClose(): void }): ReactElement {
  const { document, slot, past } = useDocument();
  const previous = past.at(-1);
  const [others, setOthers] = useState<Listed[]>();
  const [error, setError] = useState<string>();
  const fail = (cause: unknown): void => setError(messageOf(cause));
  useEffect(() => {
    const isOther = (network: Listed): boolean =>
      network.state === 'saved' || (network.state === 'unsaved' && network.revision.slot !== slot);
    listNetworks().then((all) => setOthers(all.filter(isOther)), fail);
  }, [slot]);

  function pick(baseline: NetworkDocument, name: string): void {
    if (matchNodes(document, baseline).some((place) => place >= 0)) setBaseline(baseline, name);
    else setError(`“${name}” has no node in common with this network.`);
  }

  return (
    <Dialog title="Compare with a baseline" onClose={onClose}>
      <p className="muted">
        The metric then shows before and after, and the graph marks the edges that differ. Nodes are
        matched by label or by id.
      </p>
      {error && <p role="alert">{error}</p>}
      <ul className="recent">
        <Candidate
          name="Pin the present state"
          details="Then edit the network, choose other inputs or open another file."
          onPick={() =>
            setBaseline(document, `${nameOf(document)}, pinned at ${TIME.format(Date.now())}`)
          }
        />
        {previous?.slot === slot && (
          <Candidate
            name="The state before the last edit"
            details="See what that edit has changed."
            onPick={() =>
              setBaseline(previous.document, `${nameOf(previous.document)}, before an edit`)
            }
          />
        )}
      </ul>
      {others && others.length > 0 && (
        <>
          <h3>Your networks</h3>
          <ul className="recent">
            {others.map((network) => (
              <Candidate
                key={network.slot}
                name={network.name}
                details={`${countOf(network.nodes, 'node')}, ${countOf(network.edges, 'edge')} · ${WHEN.format(network.savedAt)}`}
                onPick={() =>
                  readListed(network).then((read) => pick(read.document, network.name), fail)
                }
              />
            ))}
          </ul>
        </>
      )}
    </Dialog>
  );
}

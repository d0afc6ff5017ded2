import { messageOf } from '../network/error-message';
import { unsavedRevisions } from './autosave';
import { withDeadline } from './database';
import { destinationOf, isSameDocument } from './destinations';
import type { Revision } from './document';
import { dismiss, notify, type Notice } from './notices';
import { listSlots } from './saved-networks';
import { restoreView, type View } from './view';
import { recall } from './web-storage';
import { editsOf, openRevision, readRevision } from './your-networks';

/** The page stays blank for at most this long while storage is read. */
const LONGEST_WAIT_MS = 3000;

function recoveryCopyOf(slot: unknown): Revision | undefined {
  return unsavedRevisions().findLast((revision) => destinationOf(revision).slot === slot);
}

/** The first of `preferred` that exists, or else the latest network. */
async function findLast(preferred: unknown[]): Promise<Revision | undefined> {
  const saved = await listSlots();
  const candidates = [
    ...preferred,
    ...unsavedRevisions()
      .filter(({ untouched }) => !untouched)
      .map((revision) => destinationOf(revision).slot),
    ...saved.filter(({ untouched }) => !untouched).map(({ slot }) => slot),
    saved[0]?.slot,
  ];
  for (const slot of candidates) {
    const summary = saved.find((each) => each.slot === slot);
    const copy = recoveryCopyOf(slot);
    if (summary) return editsOf(summary) ?? readBesideCopy(summary.slot, copy);
    if (copy) return copy;
  }
}

/** A recovery copy that does not follow on from the saved network may be older, so it is offered. */
async function readBesideCopy(slot: string, copy: Revision | undefined): Promise<Revision> {
  const revision = await readRevision(slot);
  if (copy && !copy.untouched && !isSameDocument(copy.document, revision.document)) {
    notify({
      message: 'A different version of this network was recovered. Both are in Your networks.',
      stays: true,
      action: { label: 'Open the recovered one', run: () => openRevision(copy) },
    });
  }
  return revision;
}

async function openLast(preferred: unknown[], view: View): Promise<boolean> {
  const finding = findLast(preferred);
  try {
    const last = await withDeadline(finding, LONGEST_WAIT_MS);
    if (last) openRevision(last, view);
    return last !== undefined;
  } catch (error) {
    const copy = preferred.map(recoveryCopyOf).find(Boolean);
    if (copy) {
      openRevision(copy, view);
      return true;
    }
    const failure: Notice = {
      tone: 'error',
      message: `Your last network could not be opened, and is left as it was. ${messageOf(error)}`,
      action: { label: 'Try again', run: () => void openLast(preferred, view) },
    };
    notify(failure);
    const offer = (last: Revision | undefined): void => {
      dismiss(failure);
      if (!last || last.untouched) return;
      const action = { label: 'Open it', run: () => void openLast(preferred, view) };
      notify({ message: 'Your last network can be opened now.', stays: true, action });
    };
    finding.then(offer, () => undefined);
    return false;
  }
}

/** Opens this tab's network, or else the last one of any tab. False if there is none to open. */
export function restoreLastNetwork(): Promise<boolean> {
  return openLast(
    [recall('sessionStorage', 'slot'), recall('localStorage', 'slot')],
    restoreView(recall('sessionStorage', 'view') ?? recall('localStorage', 'view')),
  );
}

// A page that closes cannot wait for IndexedDB, but can leave its edits in localStorage.
import { messageOf } from '../network/error-message';
import { validateDocument } from '../network/validate';
import { destinationOf, destinations } from './destinations';
import { newSlot, type Revision } from './document';
import { notify } from './notices';
import { recall, remember } from './web-storage';

/** The first release wrote neither optional field, so its copies replace no saved version. */
interface RecoveryCopy extends Revision {
  id?: string;
  replaces?: number[];
}

function storedCopies(): RecoveryCopy[] {
  const copies = recall('localStorage', 'unsaved');
  return Array.isArray(copies) ? copies.filter((copy) => typeof copy?.slot === 'string') : [];
}

function idOf(copy: RecoveryCopy): string {
  return copy.id ?? copy.slot;
}

/** Puts `copies` in place of any earlier ones of these revisions. Returns whether it worked. */
function replaceCopies(revisions: Revision[], copies: RecoveryCopy[]): boolean {
  const earlier = revisions.map((revision) => destinationOf(revision).recoveryId);
  const all = [...storedCopies().filter((copy) => !earlier.includes(idOf(copy))), ...copies];
  if (!remember('localStorage', 'unsaved', all.length > 0 ? all : null)) return false;
  revisions.forEach((revision, k) => (destinationOf(revision).recoveryId = copies[k]?.id));
  return true;
}

/** Returns false if localStorage has no room for them. */
export function leaveRecoveryCopies(revisions: Revision[]): boolean {
  const copies = revisions.map((revision) => {
    const { slot, replaces } = destinationOf(revision);
    return { ...revision, slot, replaces, id: newSlot() };
  });
  return copies.length === 0 || replaceCopies(revisions, copies);
}

export function forgetRecoveryCopy(revision: Revision): void {
  if (destinationOf(revision).recoveryId !== undefined) replaceCopies([revision], []);
}

/** The copies as revisions of this tab. Each stays in localStorage until it has been saved. */
export function adoptRecoveryCopies(): Revision[] {
  return storedCopies().flatMap((copy) => {
    try {
      const document = validateDocument(copy.document);
      const revision = { document, slot: newSlot(), untouched: copy.untouched };
      const { slot, replaces = [] } = copy;
      destinations.set(revision.slot, { slot, replaces, owned: false, recoveryId: idOf(copy) });
      return [revision];
    } catch (error) {
      notify({
        tone: 'error',
        message: `Unsaved changes could not be opened, and are left as they were. ${messageOf(error)}`,
      });
      return [];
    }
  });
}

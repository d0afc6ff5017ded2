import { emptyDocument, type NetworkDocument } from '../network/document';
import { InputError } from '../network/input-error';
import { refuseLockedEdit } from './locks';
import { notify } from './notices';
import { createPaced } from './paced-store';

/** A document and the autosave slot that it belongs to. */
export interface Revision {
  document: NetworkDocument;
  slot: string;
  /** It is an unedited example or empty canvas, so it need not be kept. */
  untouched: boolean;
}

export interface DocumentState extends Revision {
  past: Revision[];
  future: Revision[];
}

/** This limits the history's memory. Undo steps share whatever an edit leaves unchanged. */
const UNDO_DEPTH = 200;

export function newSlot(): string {
  return `${Date.now().toString(36)}-${Math.random().toString(36).slice(2)}`;
}

export const useDocument = createPaced<DocumentState>(() => ({
  document: emptyDocument(),
  slot: newSlot(),
  untouched: true,
  past: [],
  future: [],
}));

export function currentDocument(): NetworkDocument {
  return useDocument.getState().document;
}

function revisionOf({ document, slot, untouched }: Revision): Revision {
  return { document, slot, untouched };
}

export function pushRevision(revision: Revision): void {
  useDocument.setState((state) => ({
    ...revision,
    past: [...state.past.slice(1 - UNDO_DEPTH), revisionOf(state)],
    future: [],
  }));
}

/** Applies a pure edit as one undo step. A refused edit becomes a notice, and returns false. */
export function editDocument(edit: (document: NetworkDocument) => NetworkDocument): boolean {
  const { document: before, slot } = useDocument.getState();
  try {
    const document = edit(before);
    if (refuseLockedEdit(before, document)) return false;
    if (document !== before) pushRevision({ document, slot, untouched: false });
    return true;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    notify({ message: error.message });
    return false;
  }
}

/** The history of something that holds the network, such as the lesson being written. */
export interface OuterHistory {
  canUndo: boolean;
  canRedo: boolean;
  undo(): void;
  redo(): void;
}

/** While there is one, Undo and Redo work on it and not on the network alone. */
export const useOuterHistory = createPaced<{ outer?: OuterHistory }>(() => ({}));

export function undo(): void {
  const { outer } = useOuterHistory.getState();
  if (outer) return outer.undo();
  const state = useDocument.getState();
  const previous = state.past.at(-1);
  if (!previous) return;
  useDocument.setState({
    ...previous,
    past: state.past.slice(0, -1),
    future: [revisionOf(state), ...state.future],
  });
}

export function redo(): void {
  const { outer } = useOuterHistory.getState();
  if (outer) return outer.redo();
  const state = useDocument.getState();
  const [following, ...future] = state.future;
  if (following)
    useDocument.setState({ ...following, past: [...state.past, revisionOf(state)], future });
}

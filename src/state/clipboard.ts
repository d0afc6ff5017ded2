import { create } from 'zustand';
import type { NetworkDocument } from '../network/document';
import { parseJson } from '../network/json';
import type { Point } from '../network/positions';
import { insertSubnetwork, offsetFor, subnetworkOf } from '../network/subnetwork';
import { firstAsymmetry } from '../network/symmetry';
import { validateDocument } from '../network/validate';
import { currentDocument, editDocument } from './document';
import { notify } from './notices';
import { select, useSelection } from './selection';

/** A copy is a document that starts with this field. Any other pasted document opens by itself. */
const COPY_START = '{"copiedSelection":true,';

/**
 * The text that was last copied here, since a menu may not read the system's clipboard unasked, and
 * the number of copies inserted, which the graph brings into view.
 */
export const useClipboard = create<{ text?: string; insertions: number }>(() => ({
  insertions: 0,
}));

function selectedSubnetwork(): NetworkDocument | undefined {
  const piece = subnetworkOf(currentDocument(), useSelection.getState());
  return piece.nodes.length > 0 ? piece : undefined;
}

/** Returns the text for the system's clipboard, unless there is nothing to copy. */
export function copySelection(): string | undefined {
  const piece = selectedSubnetwork();
  const text = piece && JSON.stringify({ copiedSelection: true, ...piece });
  if (text) useClipboard.setState({ text });
  return text;
}

export function isCopiedSelection(text: string): boolean {
  return text.startsWith(COPY_START);
}

/** The piece is read within the edit, so that one which is damaged is refused with a notice. */
function insert(readPiece: () => NetworkDocument, centre?: Point): void {
  let [nodes, isMirrored]: [string[], boolean] = [[], false];
  const done = editDocument((before) => {
    const piece = readPiece();
    const { document, added } = insertSubnetwork(before, piece, offsetFor(before, piece, centre));
    [nodes, isMirrored] = [added, Boolean(before.symmetric && firstAsymmetry(piece))];
    return document;
  });
  if (!done) return;
  if (isMirrored)
    notify({
      message: 'This network is undirected, so each pasted edge has one weight both ways.',
    });
  select({ nodes });
  useClipboard.setState(({ insertions }) => ({ insertions: insertions + 1 }));
}

export function pasteSelection(text: string, centre?: Point): void {
  insert(() => validateDocument(parseJson(text)), centre);
}

export function duplicateSelection(): void {
  const piece = selectedSubnetwork();
  if (piece) insert(() => piece);
}

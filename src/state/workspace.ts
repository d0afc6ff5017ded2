import type { EdgeEnds, NetworkDocument } from '../network/document';
import { placeMissing } from '../network/layouts';
import { newSlot, pushRevision, useDocument, type DocumentState } from './document';
import { useMode } from './mode';
import { select, selectBestEdge, selectEdge, useSelection, type Selection } from './selection';
import { DEFAULT_VIEW, setView, useView, type View } from './view';

export interface Opening {
  view?: Partial<View>;
  /** The edge to select, or null for none. By default, the best. */
  edge?: EdgeEnds | null;
  /** An example or an empty canvas, which need not be kept unless it is edited. */
  untouched?: boolean;
  /** The autosave slot that it came from. By default it gets a new one. */
  slot?: string;
}

/** The user's own work, which is set aside while a lesson or an embed is shown. */
let aside: { state: DocumentState; view: View; selection: Selection } | null = null;

export function inSandbox(): boolean {
  return aside !== null;
}

/** Shows another network. The previous one stays in its autosave slot, and Undo brings it back. */
function showDocument(document: NetworkDocument, opening: Opening = {}): void {
  const { view, edge, untouched = false, slot = newSlot() } = opening;
  pushRevision({ document: placeMissing(document), slot, untouched });
  setView({ inputs: null, epsilon: 0, ...view });
  const has = (id: string): boolean => document.nodes.some((node) => node.id === id);
  select({});
  if (edge && has(edge.source) && has(edge.target)) selectEdge(edge);
  else if (edge !== null) selectBestEdge();
}

export function forgetHistory(): void {
  useDocument.setState({ past: [], future: [] });
}

/** Shows a network that is never saved. It may be called again, for another one. */
export function openInSandbox(document: NetworkDocument, opening: Opening = {}): void {
  useMode.setState({ locks: [] });
  aside ??= {
    state: useDocument.getState(),
    view: useView.getState(),
    selection: useSelection.getState(),
  };
  showDocument(document, {
    ...opening,
    view: { ...DEFAULT_VIEW, page: useView.getState().page, ...opening.view },
  });
  forgetHistory();
}

/** Brings back the user's network, history, view and selection, on the page now showing. */
export function leaveSandbox(): void {
  if (!aside) return;
  const { state, view, selection } = aside;
  useMode.setState({ locks: [] });
  useDocument.setState(state);
  aside = null;
  setView({ ...view, page: useView.getState().page });
  useSelection.setState(selection);
}

/** Opens a network as the user's own, which ends any lesson, so that it is saved. */
export function openDocument(document: NetworkDocument, opening: Opening = {}): void {
  leaveSandbox();
  if (useView.getState().page === 'learn') setView({ page: 'explore' });
  showDocument(document, opening);
}

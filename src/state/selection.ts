import type { EdgeEnds } from '../network/document';
import {
  addWeight,
  edgeKey,
  removeParts,
  reversed,
  reverseEdges,
  sameEdge,
  type Parts,
} from '../network/edits';
import { canonicalEnds } from '../network/symmetry';
import { currentDocument, editDocument, useDocument } from './document';
import { refuseIfLocked } from './locks';
import { createPaced } from './paced-store';

/** The one selection that the graph, the matrices and the ranking share. */
export interface Selection extends Parts {
  hovered: EdgeEnds | null;
  /** The weight being tried on the selected edge. Every result includes it, but the document does not. */
  added: number;
  /** The best edge is to be selected as soon as it is known. */
  awaitsBest: boolean;
  /** The edge is selected because it was the best, and not because the user picked it. */
  followsBest: boolean;
}

const NOTHING: Parts = { nodes: [], edges: [], inputs: [] };

export const useSelection = createPaced<Selection>(() => ({
  ...NOTHING,
  hovered: null,
  added: 0,
  awaitsBest: false,
  followsBest: false,
}));

/** The edge that is selected on its own, if one is. */
export function selectedEdgeOf({ edges, nodes, inputs }: Parts): EdgeEnds | null {
  return edges.length === 1 && nodes.length + inputs.length === 0 ? edges[0] : null;
}

export function useSelectedEdge(): EdgeEnds | null {
  return useSelection(selectedEdgeOf);
}

/** In an undirected network, i – j and j – i are one edge, which is held from its earlier node. */
function distinct(edges: readonly EdgeEnds[]): readonly EdgeEnds[] {
  const document = currentDocument();
  if (!document.symmetric) return edges;
  const canonical = edges.map((ends) => canonicalEnds(document, ends));
  return [...new Map(canonical.map((ends) => [edgeKey(ends), ends])).values()];
}

export function select(parts: Partial<Parts>): void {
  const chosen = { ...NOTHING, ...parts, edges: distinct(parts.edges ?? NOTHING.edges) };
  const edge = selectedEdgeOf(chosen);
  const { followsBest, ...before } = useSelection.getState();
  if (!edge || !sameEdge(edge, selectedEdgeOf(before)))
    useSelection.setState({ ...chosen, added: 0, awaitsBest: false, followsBest: false });
  else if (followsBest) useSelection.setState({ followsBest: false });
}

export function selectEdge({ source, target }: EdgeEnds): void {
  select({ edges: [{ source, target }] });
}

export function selectAllNodes(): void {
  select({ nodes: currentDocument().nodes.map(({ id }) => id) });
}

export function selectBestEdge(): void {
  useSelection.setState({ ...NOTHING, added: 0, awaitsBest: true });
}

/** After the question has changed, an edge that was selected as its answer gives way to the new one. */
export function followBestEdge(): void {
  if (useSelection.getState().followsBest) selectBestEdge();
}

export function hoverEdge(ends: EdgeEnds | null): void {
  const hovered = ends && canonicalEnds(currentDocument(), ends);
  if (!sameEdge(hovered, useSelection.getState().hovered)) useSelection.setState({ hovered });
}

export function previewWeight(added: number): void {
  if (added === 0 || !refuseIfLocked('weights'))
    useSelection.setState({ added, followsBest: false });
}

export function applyPreview(): void {
  const selection = useSelection.getState();
  const edge = selectedEdgeOf(selection);
  if (edge) editDocument((document) => addWeight(document, edge, selection.added));
}

export function deleteSelection(): void {
  if (editDocument((document) => removeParts(document, useSelection.getState()))) select({});
}

export function reverseSelection(): void {
  const { edges } = useSelection.getState();
  if (editDocument((document) => reverseEdges(document, edges)))
    select({ edges: edges.map(reversed) });
}

// An edit ends the preview, and whatever it removed cannot stay selected.
useDocument.subscribe(({ document }, { document: before }) => {
  if (document === before) return;
  const { nodes, edges, inputs, hovered, added } = useSelection.getState();
  const ids = new Set(document.nodes.map(({ id }) => id));
  const hasEnds = ({ source, target }: EdgeEnds): boolean => ids.has(source) && ids.has(target);
  useSelection.setState({
    nodes: nodes.filter((id) => ids.has(id)),
    edges: distinct(edges.filter(hasEnds)),
    inputs: inputs.filter((id) => document.inputs.some((input) => input.id === id)),
    hovered: hovered && hasEnds(hovered) ? canonicalEnds(document, hovered) : null,
    added: document.edges === before.edges && document.symmetric === before.symmetric ? added : 0,
  });
});

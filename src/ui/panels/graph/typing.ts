import type { Core } from 'cytoscape';
import type { EdgeEnds } from '../../../network/document';
import { edgeKey } from '../../../network/edits';
import type { Point } from '../../../network/positions';
import { currentDocument } from '../../../state/document';
import { selectedEdgeOf, useSelection } from '../../../state/selection';
import { positionsOf } from '../../kit/graph/scene';

/** Something being typed over the canvas, at a point of the graph. */
export type Typing = { at: Point; firstKey?: string } & (
  | { kind: 'edge' | 'drive'; ends: EdgeEnds }
  | { kind: 'node'; id: string }
  | { kind: 'selected edges' }
);

/**
 * Where an edge's weight is drawn, or will be. A quick user types it before the edge is on the
 * canvas.
 */
function middleOf(cy: Core, ends: EdgeEnds): Point {
  const edge = cy.getElementById(`edge:${edgeKey(ends)}`);
  if (edge.nonempty()) return { ...edge.midpoint() };
  const positions = positionsOf(currentDocument());
  const [from, to] = [positions.get(ends.source)!, positions.get(ends.target)!];
  return { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
}

/** The arrow from an input to the first node that it drives. */
function firstDriveOf(input?: string): EdgeEnds | undefined {
  const drive = currentDocument().inputs.find(({ id }) => id === input)?.drives[0];
  return drive && { source: input!, target: drive.node };
}

/** Where the first thing that is selected lies in the graph. */
export function placeOfSelection(cy: Core): Point | undefined {
  const { nodes, edges, inputs } = useSelection.getState();
  if (nodes.length === 0 && edges.length > 0) return middleOf(cy, edges[0]);
  const node = nodes.at(0) ?? firstDriveOf(inputs[0])?.target;
  return node === undefined ? undefined : positionsOf(currentDocument()).get(node);
}

/** What there is to type for the selection: a weight, one node's name or one input's gain. */
export function typingForSelection(cy: Core): Typing | undefined {
  const selection = useSelection.getState();
  const { nodes, edges, inputs } = selection;
  const [at, alone] = [placeOfSelection(cy), selectedEdgeOf(selection)];
  if (!at) return undefined;
  if (alone) return { kind: 'edge', ends: alone, at };
  if (edges.length > 0) return { kind: 'selected edges', at: middleOf(cy, edges[0]) };
  if (nodes.length + inputs.length > 1) return undefined;
  const drive = firstDriveOf(inputs[0]);
  return drive ? { kind: 'drive', ends: drive, at } : { kind: 'node', id: nodes[0], at };
}

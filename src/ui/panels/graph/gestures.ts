import type { Core, EdgeSingular, EventObject, NodeSingular } from 'cytoscape';
import type { EdgeEnds } from '../../../network/document';
import { addNode, edgeKey, moveNodes, setWeight } from '../../../network/edits';
import type { Point } from '../../../network/positions';
import { currentDocument, editDocument } from '../../../state/document';
import { hoverEdge, select, selectEdge } from '../../../state/selection';
import { positionsOf } from '../../kit/graph/scene';
import type { Synchronizer } from './synchronizer';

/** Pixels within which a tap is on an edge's weight, or on the tap before. */
const TAP_REACH = 18;
const DOUBLE_TAP_MS = 450;

/** Something being typed over the canvas, at a point of the graph. */
export type Typing = { at: Point; firstKey?: string } & (
  { kind: 'edge' | 'drive'; ends: EdgeEnds } | { kind: 'node'; id: string }
);

export interface GestureHandlers {
  onType(typing: Typing): void;
  onDrag(positions: Map<string, Point> | undefined): void;
}

const endsOf = (edge: EdgeSingular): EdgeEnds => ({
  source: edge.data('from'),
  target: edge.data('to'),
});

function typingFor(edge: EdgeSingular): Typing {
  return { kind: edge.data('kind'), ends: endsOf(edge), at: { ...edge.midpoint() } };
}

/**
 * Where an edge's weight is drawn, or will be. A quick user types it before the edge is on the
 * canvas.
 */
export function middleOf(cy: Core, ends: EdgeEnds): Point {
  const edge = cy.getElementById(`edge:${edgeKey(ends)}`);
  if (edge.nonempty()) return { ...edge.midpoint() };
  const positions = positionsOf(currentDocument());
  const [from, to] = [positions.get(ends.source)!, positions.get(ends.target)!];
  return { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
}

export function addOfferedEdge(ends: EdgeEnds, weight: number): void {
  if (editDocument((document) => setWeight(document, ends, weight))) selectEdge(ends);
}

/** Turns what is done on the canvas into edits and selections. */
export function listenForGestures(
  cy: Core,
  synchronizer: Synchronizer,
  { onType, onDrag }: GestureHandlers,
): void {
  const selectedRefs = (kind: string): string[] =>
    cy.nodes(`[kind = "${kind}"]:selected`).map((node) => node.data('ref'));
  let reading = false;
  // One click fires an unselect and then a select, so the selection is read once, after both.
  cy.on('select unselect', () => {
    if (synchronizer.busy || reading) return;
    reading = true;
    queueMicrotask(() => {
      reading = false;
      select({
        nodes: selectedRefs('node'),
        inputs: selectedRefs('input'),
        edges: cy.edges(':selected').map(endsOf),
      });
    });
  });

  cy.on('mouseover', 'edge[kind = "edge"]', ({ target }: EventObject) => hoverEdge(endsOf(target)));
  cy.on('mouseout', 'edge', () => hoverEdge(null));

  cy.on('tap', 'edge', ({ target, renderedPosition, originalEvent }: EventObject) => {
    const offeredWeight: number = target.data('offeredWeight');
    if (offeredWeight) return addOfferedEdge(endsOf(target), offeredWeight);
    const middle: Point = target.renderedMidpoint();
    const onWeight =
      Math.hypot(middle.x - renderedPosition.x, middle.y - renderedPosition.y) < TAP_REACH;
    const extending = originalEvent.shiftKey || originalEvent.ctrlKey || originalEvent.metaKey;
    if ((onWeight && target.data('hasWeight') && !extending) || target.data('kind') === 'drive')
      onType(typingFor(target));
  });

  // Cytoscape's own double tap is too quick for many users, and pairs taps however far apart they
  // are.
  let lastTap: (Point & { time: number }) | undefined;
  cy.on('tap', ({ target, position, renderedPosition: { x, y }, originalEvent }: EventObject) => {
    const time = originalEvent.timeStamp;
    const isSecond =
      lastTap &&
      time - lastTap.time < DOUBLE_TAP_MS &&
      Math.hypot(x - lastTap.x, y - lastTap.y) < TAP_REACH;
    lastTap = isSecond ? undefined : { x, y, time };
    if (!isSecond) return;
    if (target === cy) editDocument((document) => addNode(document, position));
    else if (target.isEdge()) onType(typingFor(target));
    else if (target.data('kind') === 'node')
      onType({ kind: 'node', id: target.data('ref'), at: { ...target.position() } });
  });

  let dragged = new Map<string, Point>();
  cy.on('drag', 'node', ({ target }: { target: NodeSingular }) => {
    dragged.set(target.data('ref'), { ...target.position() });
    onDrag(new Map(dragged));
  });
  cy.on('dragfreeon', 'node', () => {
    const positions = dragged;
    dragged = new Map();
    if (positions.size) editDocument((document) => moveNodes(document, positions));
    onDrag(undefined);
  });
}

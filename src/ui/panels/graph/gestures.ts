import type { Core, EdgeSingular, EventObject, NodeSingular } from 'cytoscape';
import type { EdgeEnds } from '../../../network/document';
import { addNode, moveNodes, setWeight } from '../../../network/edits';
import { moveDrives } from '../../../network/input-edits';
import type { Point } from '../../../network/positions';
import { currentDocument, editDocument } from '../../../state/document';
import { hoverEdge, select, selectEdge } from '../../../state/selection';
import { NODE_RADIUS } from '../../kit/graph/scene';
import type { Synchronizer } from './synchronizer';
import type { Typing } from './typing';

/** Pixels within which a tap is on an edge's weight, or on the tap before. */
const TAP_REACH = 18;
const DOUBLE_TAP_MS = 450;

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

export function addOfferedEdge(ends: EdgeEnds, weight: number): void {
  if (editDocument((document) => setWeight(document, ends, weight))) selectEdge(ends);
}

/** An input's box that is dropped on a node moves there from the node beside which it is drawn. */
function listenForInputDrags(cy: Core): void {
  const INPUT = 'node[kind = "input"]';
  const nodeUnder = (input: NodeSingular): NodeSingular | undefined => {
    const distanceTo = (node: NodeSingular): number =>
      Math.hypot(
        node.position('x') - input.position('x'),
        node.position('y') - input.position('y'),
      );
    const { value, ele } = cy.nodes('[kind = "node"]').min(distanceTo);
    return value < 2 * NODE_RADIUS ? (ele as NodeSingular) : undefined;
  };
  const mark = (node?: NodeSingular): void => {
    cy.nodes('.drop-target').removeClass('drop-target');
    node?.addClass('drop-target');
  };
  /** The input that is dragged alone. With selected nodes, it only comes along. */
  let held: { input: NodeSingular; home: Point } | undefined;
  cy.on('grabon', 'node', ({ target }: EventObject) => {
    const isAlone = target.is(INPUT) && (!target.selected() || cy.nodes(':selected').length === 1);
    held = isAlone ? { input: target, home: { ...target.position() } } : undefined;
  });
  cy.on('drag', INPUT, () => held && mark(nodeUnder(held.input)));
  cy.on('dragfreeon', INPUT, () => {
    if (!held) return;
    const [id, to] = [held.input.data('ref'), nodeUnder(held.input)?.data('ref')];
    mark();
    held.input.position(held.home);
    const from = currentDocument().inputs.find((input) => input.id === id)!.drives[0].node;
    if (to !== undefined) editDocument((document) => moveDrives(document, from, to, id));
  });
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

  listenForInputDrags(cy);
  let dragged = new Map<string, Point>();
  cy.on('drag', 'node[kind = "node"]', ({ target }: { target: NodeSingular }) => {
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

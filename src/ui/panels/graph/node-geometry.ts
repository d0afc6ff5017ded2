import type { Core } from 'cytoscape';
import type { Point } from '../../../network/positions';
import { radiusOf, type SceneNode } from '../../kit/graph/scene';
import { boldnessAt } from '../../kit/graph/viewport';
import { toScreen } from './camera';

/** What is dropped within this many pixels of a node's rim lands on that node. */
const DROP_REACH = 10;

export function radiusOnScreen(cy: Core, node: SceneNode): number {
  return radiusOf(node, boldnessAt(cy.zoom())) * cy.zoom();
}

/** The pixels from a node's rim to the pointer. */
export function gapTo(cy: Core, node: SceneNode, pointer: Point): number {
  const { x, y } = toScreen(cy, node);
  return Math.hypot(x - pointer.x, y - pointer.y) - radiusOnScreen(cy, node);
}

export function nodeNear(
  cy: Core,
  nodes: SceneNode[],
  pointer: Point,
  reach = DROP_REACH,
): SceneNode | undefined {
  return nodes.reduce<SceneNode | undefined>(
    (nearest, node) =>
      gapTo(cy, node, pointer) < (nearest ? gapTo(cy, nearest, pointer) : reach) ? node : nearest,
    undefined,
  );
}

/** The point on the screen that is `gap` pixels outside a node's rim, at an angle from the x axis. */
export function besideNode(cy: Core, node: SceneNode, angle: number, gap: number): Point {
  const [{ x, y }, distance] = [toScreen(cy, node), radiusOnScreen(cy, node) + gap];
  return { x: x + distance * Math.cos(angle), y: y + distance * Math.sin(angle) };
}

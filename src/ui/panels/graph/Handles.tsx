import type { Core } from 'cytoscape';
import { ArrowUpRight, Zap, ZapOff } from 'lucide-react';
import {
  useEffect,
  useState,
  type CSSProperties,
  type PointerEvent,
  type ReactElement,
} from 'react';
import { addNode, DEFAULT_WEIGHT, nextNodeId, setWeight, weightOf } from '../../../network/edits';
import type { Point } from '../../../network/positions';
import { setGain, toggleInputs } from '../../../network/input-edits';
import { editDocument } from '../../../state/document';
import { selectEdge } from '../../../state/selection';
import { pointerIn, toGraph, toScreen } from './camera';
import { radiusOf, type Scene, type SceneNode } from '../../kit/graph/scene';
import { boldnessAt } from '../../kit/graph/viewport';

/**
 * The distances in pixels from a node's rim to the middle of a handle, and to where the handles
 * disappear.
 */
const HANDLE_GAP = 10;
const HANDLE_REACH = 30;

function radiusOnScreen(cy: Core, node: SceneNode): number {
  return radiusOf(node, boldnessAt(cy.zoom())) * cy.zoom();
}

function gapTo(cy: Core, node: SceneNode, pointer: Point): number {
  const { x, y } = toScreen(cy, node);
  return Math.hypot(x - pointer.x, y - pointer.y) - radiusOnScreen(cy, node);
}

function nodeNear(
  cy: Core,
  nodes: SceneNode[],
  pointer: Point,
  reach: number,
): SceneNode | undefined {
  return nodes.reduce<SceneNode | undefined>(
    (nearest, node) =>
      gapTo(cy, node, pointer) < (nearest ? gapTo(cy, nearest, pointer) : reach) ? node : nearest,
    undefined,
  );
}

/** Joins `from` to the node `to`, or to a new node at that point. */
function connect(from: SceneNode, to: string | Point): void {
  let target = '';
  const done = editDocument((before) => {
    target = typeof to === 'string' ? to : nextNodeId(before);
    const document = typeof to === 'string' ? before : addNode(before, to);
    if (from.kind === 'input') {
      const drives = document.inputs.find(({ id }) => id === from.ref)!.drives;
      return drives.some(({ node }) => node === target)
        ? document
        : setGain(document, from.ref, target, 1);
    }
    const ends = { source: from.ref, target };
    return setWeight(document, ends, weightOf(document, ends) || DEFAULT_WEIGHT);
  });
  if (done && from.kind === 'node') selectEdge({ source: from.ref, target });
}

/**
 * The two buttons beside the hovered or selected node. One draws an edge, and the other adds an
 * input.
 */
export function Handles({ cy, scene }: { cy: Core; scene: Scene }): ReactElement | null {
  const [nearId, setNearId] = useState<string>();
  const [drawing, setDrawing] = useState<{ from: SceneNode; to: Point }>();

  useEffect(() => {
    const canvas = cy.container()!;
    const onMove = (event: globalThis.PointerEvent): void => {
      if (event.pointerType === 'touch' || event.buttons) return setNearId(undefined);
      const pointer = pointerIn(cy, event);
      setNearId((id) => {
        const held = scene.nodes.filter((node) => node.id === id);
        return (nodeNear(cy, scene.nodes, pointer, 4) ?? nodeNear(cy, held, pointer, HANDLE_REACH))
          ?.id;
      });
    };
    const listeners = new AbortController();
    const { signal } = listeners;
    canvas.addEventListener('pointermove', onMove, { signal });
    // The listener is on the panel, because the pointer leaves the canvas when it moves on to a
    // handle.
    canvas.parentElement!.addEventListener('pointerleave', () => setNearId(undefined), { signal });
    return () => listeners.abort();
  }, [cy, scene]);

  const isDrawing = drawing !== undefined;
  useEffect(() => {
    if (!isDrawing) return;
    const cancel = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape') return;
      // The page's own shortcut comes later, and would drop the selection as well.
      event.preventDefault();
      setDrawing(undefined);
    };
    addEventListener('keydown', cancel, { capture: true });
    return () => removeEventListener('keydown', cancel, { capture: true });
  }, [isDrawing]);

  const selected = scene.nodes.filter((node) => node.selected);
  const node =
    drawing?.from ??
    scene.nodes.find(({ id }) => id === nearId) ??
    (selected.length === 1 ? selected[0] : undefined);
  if (!node) return null;

  const centre = toScreen(cy, node);
  const offset = (radiusOnScreen(cy, node) + HANDLE_GAP) * Math.SQRT1_2;
  const beside = (side: number): CSSProperties => ({
    left: centre.x + side * offset,
    top: centre.y - offset,
  });
  const targets = scene.nodes.filter(({ kind }) => kind === 'node');
  const targetAt = (pointer: Point): SceneNode | undefined => {
    const target = nodeNear(cy, targets, pointer, 10);
    // The handle itself is near enough to its node to count, which would turn a click into a loop.
    return target?.id === node.id && gapTo(cy, node, pointer) > -2 ? undefined : target;
  };
  const onDrop = (event: PointerEvent): void => {
    if (!drawing) return;
    const pointer = pointerIn(cy, event);
    const inside =
      pointer.x > 0 && pointer.y > 0 && pointer.x < cy.width() && pointer.y < cy.height();
    const target = targetAt(pointer);
    setDrawing(undefined);
    if (target) connect(node, target.ref);
    else if (inside && gapTo(cy, node, pointer) > 2 * HANDLE_REACH)
      connect(node, toGraph(cy, pointer));
  };
  const target = drawing && targetAt(drawing.to);
  const tip = target ? toScreen(cy, target) : drawing?.to;
  const InputIcon = node.role ? ZapOff : Zap;
  const inputAction = node.role ? 'Remove the input' : 'Make it an input';

  // The table does the same jobs by keyboard, so the handles stay out of the tab order.
  return (
    <>
      {tip && (
        <svg className="graph-drawing" aria-hidden>
          <line x1={centre.x} y1={centre.y} x2={tip.x} y2={tip.y} />
          <circle cx={tip.x} cy={tip.y} r={target ? radiusOnScreen(cy, target) + 4 : 3} />
        </svg>
      )}
      <button
        className="graph-handle draw"
        style={beside(1)}
        tabIndex={-1}
        title="Drag to a node to connect"
        onPointerDown={(event) => {
          event.currentTarget.setPointerCapture(event.pointerId);
          setDrawing({ from: node, to: pointerIn(cy, event) });
        }}
        onPointerMove={(event) => drawing && setDrawing({ from: node, to: pointerIn(cy, event) })}
        onPointerUp={onDrop}
        onPointerCancel={() => setDrawing(undefined)}
      >
        <ArrowUpRight aria-hidden />
      </button>
      {node.kind === 'node' && !drawing && (
        <button
          className="graph-handle drive"
          style={beside(-1)}
          tabIndex={-1}
          title={inputAction}
          onClick={() => editDocument((document) => toggleInputs(document, [node.ref]))}
        >
          <InputIcon aria-hidden />
        </button>
      )}
    </>
  );
}

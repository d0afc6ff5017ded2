import type { Core } from 'cytoscape';
import { ArrowUpRight, Zap, ZapOff } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { makeTwoWay } from '../../../network/edge-edits';
import {
  addNode,
  DEFAULT_WEIGHT,
  nextNodeId,
  reversed,
  setWeight,
  weightOf,
} from '../../../network/edits';
import { moveDrives, setGain, toggleInputs } from '../../../network/input-edits';
import type { Point } from '../../../network/positions';
import { editDocument, useDocument } from '../../../state/document';
import { select } from '../../../state/selection';
import type { Scene, SceneNode } from '../../kit/graph/scene';
import { pointerIn, toGraph } from './camera';
import { DragHandle, type Drop } from './DragHandle';
import { besideNode, gapTo, nodeNear } from './node-geometry';

/**
 * The distances in pixels from a node's rim to the middle of a handle, and to where the handles
 * disappear.
 */
const HANDLE_GAP = 10;
const HANDLE_REACH = 30;

const waysHint = ({ shiftKey }: Drop): string =>
  shiftKey ? 'The edge goes both ways.' : 'Hold Shift to draw it both ways.';

/** Joins `from` to the node `to`, or to a new node at that point. */
function connect(from: SceneNode, to: string | Point, bothWays: boolean): void {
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
    const joined = setWeight(document, ends, weightOf(document, ends) || DEFAULT_WEIGHT);
    return bothWays ? makeTwoWay(joined, [ends]) : joined;
  });
  if (!done || from.kind === 'input') return;
  const ends = { source: from.ref, target };
  select({ edges: bothWays && target !== from.ref ? [ends, reversed(ends)] : [ends] });
}

/**
 * The two buttons beside the hovered or selected node. One draws an edge, and the other adds,
 * removes or moves an input.
 */
export function Handles({ cy, scene }: { cy: Core; scene: Scene }): ReactElement | null {
  const [nearId, setNearId] = useState<string>();
  const [heldId, setHeldId] = useState<string>();
  const isDirected = useDocument(({ document }) => !document.symmetric);

  useEffect(() => {
    const canvas = cy.container()!;
    const onMove = (event: PointerEvent): void => {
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

  const selected = scene.nodes.filter((node) => node.selected);
  const node =
    scene.nodes.find(({ id }) => id === (heldId ?? nearId)) ??
    (selected.length === 1 ? selected[0] : undefined);
  if (!node) return null;

  const drawEdge = ({ pointer, node: target, shiftKey }: Drop): void => {
    const inside =
      pointer.x > 0 && pointer.y > 0 && pointer.x < cy.width() && pointer.y < cy.height();
    if (target) connect(node, target.ref, shiftKey);
    else if (inside && gapTo(cy, node, pointer) > 2 * HANDLE_REACH)
      connect(node, toGraph(cy, pointer), shiftKey);
  };
  const dropInput = ({ node: target }: Drop): void => {
    if (target) editDocument((document) => moveDrives(document, node.ref, target.ref));
  };
  const toggleInput = (): boolean => editDocument((document) => toggleInputs(document, [node.ref]));
  const shared = {
    cy,
    scene,
    anchor: node,
    onDragging: (on: boolean) => setHeldId(on ? node.id : undefined),
  };
  return (
    <>
      <DragHandle
        {...shared}
        className="draw"
        title="Drag to a node to connect"
        at={besideNode(cy, node, -Math.PI / 4, HANDLE_GAP)}
        hint={isDirected && node.kind === 'node' ? waysHint : undefined}
        onDrop={drawEdge}
      >
        <ArrowUpRight aria-hidden />
      </DragHandle>
      {node.kind === 'node' && (
        <DragHandle
          {...shared}
          className="drive"
          title={node.role ? 'Remove the input, or drag it to another node' : 'Make it an input'}
          at={besideNode(cy, node, (-3 * Math.PI) / 4, HANDLE_GAP)}
          onDrop={node.role ? dropInput : undefined}
          onClick={toggleInput}
        >
          {node.role ? <ZapOff aria-hidden /> : <Zap aria-hidden />}
        </DragHandle>
      )}
    </>
  );
}

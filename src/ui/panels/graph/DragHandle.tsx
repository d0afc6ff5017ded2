import type { Core } from 'cytoscape';
import {
  useEffect,
  useRef,
  useState,
  type PointerEvent,
  type ReactElement,
  type ReactNode,
} from 'react';
import type { Point } from '../../../network/positions';
import type { Scene, SceneNode } from '../../kit/graph/scene';
import { pointerIn, toScreen } from './camera';
import { gapTo, nodeNear, radiusOnScreen } from './node-geometry';

/** A pointer that moves fewer pixels than this has clicked. */
const LEAST_DRAG = 5;

export interface Drop {
  pointer: Point;
  node?: SceneNode;
  shiftKey: boolean;
}

interface DragHandleProps {
  cy: Core;
  scene: Scene;
  className: string;
  title: string;
  /** Its place in the panel. */
  at: Point;
  /** The node from which a line follows the pointer. */
  anchor: SceneNode;
  /** Words to show during the drag. */
  hint?(drop: Drop): string;
  /** Without it, the handle can only be clicked. */
  onDrop?(drop: Drop): void;
  onClick?(): void;
  onDragging?(isDragging: boolean): void;
  children?: ReactNode;
}

/**
 * A button that is dragged to a node. Escape calls the drag off. The table does the same jobs by
 * keyboard, so it stays out of the tab order.
 */
export function DragHandle(props: DragHandleProps): ReactElement {
  const { cy, scene, className, title, at, anchor, hint, onDrop, onClick, onDragging } = props;
  const [drag, setDrag] = useState<Drop>();
  const start = useRef<{ pointer: Point; hasMoved: boolean }>(undefined);
  const stop = useRef(() => {});
  useEffect(() => {
    stop.current = () => {
      start.current = undefined;
      setDrag(undefined);
      onDragging?.(false);
    };
  }, [onDragging]);

  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      if (!start.current) return;
      setDrag((drag) => drag && { ...drag, shiftKey: event.shiftKey });
      if (event.key !== 'Escape') return;
      // The page's own shortcut comes later, and would drop the selection as well.
      event.preventDefault();
      stop.current();
    };
    const listeners = new AbortController();
    for (const type of ['keydown', 'keyup'] as const)
      addEventListener(type, onKey, { capture: true, signal: listeners.signal });
    return () => listeners.abort();
  }, []);

  function dropAt(event: PointerEvent): Drop {
    const pointer = pointerIn(cy, event);
    const node = nodeNear(
      cy,
      scene.nodes.filter(({ kind }) => kind === 'node'),
      pointer,
    );
    // A handle is near enough to its node to count, which would turn a slip into a self-loop.
    const isSlip = node?.id === anchor.id && gapTo(cy, anchor, pointer) > -2;
    return { pointer, node: isSlip ? undefined : node, shiftKey: event.shiftKey };
  }

  const from = toScreen(cy, anchor);
  const tip = drag?.node ? toScreen(cy, drag.node) : drag?.pointer;
  return (
    <>
      {drag && tip && (
        <svg className="graph-drawing" aria-hidden>
          <line x1={from.x} y1={from.y} x2={tip.x} y2={tip.y} />
          <circle cx={tip.x} cy={tip.y} r={drag.node ? radiusOnScreen(cy, drag.node) + 4 : 3} />
        </svg>
      )}
      {drag && hint && <div className="graph-card drag-hint">{hint(drag)}</div>}
      <button
        className={`graph-handle ${className}`}
        style={{ left: at.x, top: at.y }}
        tabIndex={-1}
        title={title}
        onPointerDown={(event) => {
          if (event.button !== 0) return;
          event.currentTarget.setPointerCapture(event.pointerId);
          start.current = { pointer: pointerIn(cy, event), hasMoved: false };
          onDragging?.(true);
        }}
        onPointerMove={(event) => {
          if (!start.current || !onDrop) return;
          const drop = dropAt(event);
          const { x, y } = start.current.pointer;
          start.current.hasMoved ||=
            Math.hypot(drop.pointer.x - x, drop.pointer.y - y) > LEAST_DRAG;
          if (start.current.hasMoved) setDrag(drop);
        }}
        onPointerUp={(event) => {
          if (!start.current) return;
          const { hasMoved } = start.current;
          stop.current();
          if (hasMoved) onDrop?.(dropAt(event));
          else onClick?.();
        }}
        onPointerCancel={() => stop.current()}
      >
        {props.children}
      </button>
    </>
  );
}

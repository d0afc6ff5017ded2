import type { Core } from 'cytoscape';
import { useEffect } from 'react';
import { currentDocument } from '../../../state/document';
import { sameEdge, type Parts } from '../../../network/edits';
import type { Point } from '../../../network/positions';
import { canonicalEnds } from '../../../network/symmetry';
import { select, useSelection } from '../../../state/selection';
import { pointerIn, toGraph } from './camera';
import { cancelTap, partAt } from './pointer-target';

const LONG_PRESS_MS = 500;
/** The pixels that a finger may wander while it presses. */
const STILL = 10;

function isSelected({ nodes = [], edges = [], inputs = [] }: Partial<Parts>): boolean {
  const selection = useSelection.getState();
  const named = edges.map((ends) => canonicalEnds(currentDocument(), ends));
  return (
    nodes.some((id) => selection.nodes.includes(id)) ||
    inputs.some((id) => selection.inputs.includes(id)) ||
    named.some((ends) => selection.edges.some((other) => sameEdge(ends, other)))
  );
}

/**
 * A right click or a long press asks for the menu at that point of the panel. It selects what is
 * there, unless that is in the selection already.
 */
export function useMenuGestures(cy: Core | undefined, onMenu: (at: Point) => void): void {
  useEffect(() => {
    if (!cy) return;
    const panel = cy.container()!.parentElement!;
    const isOnDrawing = ({ target }: Event): boolean =>
      (target as Element).closest('.graph-canvas, .graph-handle') !== null;
    let press: { at: Point; timer: ReturnType<typeof setTimeout>; isLong?: boolean } | undefined;

    function open(at: Point, isTouch: boolean): void {
      const part = partAt(cy!, toGraph(cy!, at), isTouch);
      if (!isSelected(part)) select(part);
      onMenu(at);
    }
    function endLongPress(): void {
      if (!press || press.isLong) return;
      press.isLong = true;
      cancelTap(cy!);
      open(press.at, true);
    }

    const listeners = new AbortController();
    const on = <K extends keyof HTMLElementEventMap>(
      type: K,
      listener: (event: HTMLElementEventMap[K]) => void,
    ): void => panel.addEventListener(type, listener, { capture: true, signal: listeners.signal });
    const stopWaiting = (): void => clearTimeout(press?.timer);

    on('contextmenu', (event) => {
      if (!isOnDrawing(event)) return;
      event.preventDefault();
      // Android reports a long press in this way too.
      if (press) endLongPress();
      else open(pointerIn(cy, event), false);
    });
    on('pointerdown', (event) => {
      stopWaiting();
      const isFinger = event.pointerType === 'touch' && event.isPrimary && isOnDrawing(event);
      press = isFinger
        ? { at: pointerIn(cy, event), timer: setTimeout(endLongPress, LONG_PRESS_MS) }
        : undefined;
    });
    on('pointermove', (event) => {
      const { x, y } = pointerIn(cy, event);
      if (press && Math.hypot(x - press.at.x, y - press.at.y) > STILL) stopWaiting();
    });
    on('pointerup', stopWaiting);
    on('pointercancel', stopWaiting);
    // The click that follows a touch would close the menu.
    on('touchend', (event) => press?.isLong && event.cancelable && event.preventDefault());
    return () => {
      stopWaiting();
      listeners.abort();
    };
  }, [cy, onMenu]);
}

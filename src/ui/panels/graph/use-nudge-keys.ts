import type { Core } from 'cytoscape';
import { useEffect } from 'react';
import { moveNodes } from '../../../network/edits';
import type { Point } from '../../../network/positions';
import { currentDocument, editDocument } from '../../../state/document';
import { useMode } from '../../../state/mode';
import { useSelection } from '../../../state/selection';
import { useView } from '../../../state/view';
import { isForThePage } from '../../kit/controls/page-keys';
import { positionsOf } from '../../kit/graph/scene';
import type { GestureHandlers } from './gestures';

const DIRECTIONS: Record<string, Point | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
/** In pixels on the screen, without and with Shift. */
const [STEP, LONG_STEP] = [4, 24];

/** In a lesson or a presentation, the plain arrows go from step to step. */
function isNudge(event: KeyboardEvent): boolean {
  const turnsPages = useMode.getState().presenting || useView.getState().page === 'learn';
  const hasModifier = event.ctrlKey || event.metaKey || event.altKey;
  return isForThePage(event) && !hasModifier && (event.shiftKey || !turnsPages);
}

/** The arrow keys move the selected nodes. A key that is held makes one undo step, as a drag does. */
export function useNudgeKeys(cy: Core | undefined, onDrag: GestureHandlers['onDrag']): void {
  useEffect(() => {
    if (!cy) return;
    let moved: Map<string, Point> | undefined;
    const finish = (): void => {
      const positions = moved;
      if (!positions) return;
      moved = undefined;
      editDocument((document) => moveNodes(document, positions));
      onDrag(undefined);
    };
    const nudge = (event: KeyboardEvent): void => {
      const [direction, { nodes }] = [DIRECTIONS[event.key], useSelection.getState()];
      if (!direction || nodes.length === 0 || !isNudge(event)) return;
      event.preventDefault();
      const distance = Math.max(1, Math.round((event.shiftKey ? LONG_STEP : STEP) / cy.zoom()));
      const from = new Map([...positionsOf(currentDocument()), ...(moved ?? [])]);
      moved = new Map(
        nodes.map((id) => {
          const { x, y } = from.get(id)!;
          return [id, { x: x + distance * direction.x, y: y + distance * direction.y }];
        }),
      );
      onDrag(moved);
    };
    const listeners = new AbortController();
    const { signal } = listeners;
    addEventListener('keydown', nudge, { signal });
    addEventListener('keyup', finish, { signal });
    addEventListener('blur', finish, { signal });
    return () => listeners.abort();
  }, [cy, onDrag]);
}

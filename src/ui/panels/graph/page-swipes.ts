import type { Core } from 'cytoscape';
import { currentDocument } from '../../../state/document';
import { useSelection } from '../../../state/selection';
import { positionsOf } from '../../kit/graph/scene';
import { pointerIn, toScreen } from './camera';

/** About the radius of a fingertip, in pixels. */
const REACH = 24;
const TOUCH_EVENTS = ['touchstart', 'touchmove', 'touchend'] as const;

function isOnSelectedNode(cy: Core, touch: Touch): boolean {
  const [finger, positions] = [pointerIn(cy, touch), positionsOf(currentDocument())];
  return useSelection.getState().nodes.some((id) => {
    const { x, y } = toScreen(cy, positions.get(id)!);
    return Math.hypot(x - finger.x, y - finger.y) < REACH;
  });
}

/**
 * Hides one finger from Cytoscape, so that a swipe scrolls the page. A tap still arrives, as the
 * browser's click. Two fingers move the view, and one drags a node that is already selected.
 * Returns the function that undoes this.
 */
export function leaveSwipesToPage(cy: Core): () => void {
  const panel = cy.container()!.parentElement!;
  let isForPage = false;
  const filter = (event: TouchEvent): void => {
    if (!cy.container()!.contains(event.target as Node)) return;
    if (event.type === 'touchstart')
      isForPage = event.touches.length === 1 && !isOnSelectedNode(cy, event.touches[0]);
    if (isForPage) event.stopPropagation();
    else if (event.cancelable) event.preventDefault();
  };
  for (const type of TOUCH_EVENTS) panel.addEventListener(type, filter, true);
  return () => TOUCH_EVENTS.forEach((type) => panel.removeEventListener(type, filter, true));
}

import type { Core } from 'cytoscape';
import { useEffect } from 'react';
import type { Point } from '../../../network/positions';
import { duplicateSelection } from '../../../state/clipboard';
import { isForThePage } from '../../kit/controls/page-keys';
import { toScreen } from './camera';
import { placeOfSelection, typingForSelection, type Typing } from './typing';

/** A number or F2 types over the selection, Ctrl D duplicates it, and the menu key opens its menu. */
export function useSelectionKeys(
  cy: Core | undefined,
  onType: (typing: Typing) => void,
  onMenu: (at: Point) => void,
): void {
  useEffect(() => {
    if (!cy) return;
    const menuPlace = (): Point => {
      const place = placeOfSelection(cy);
      const { x, y } = place ? toScreen(cy, place) : { x: -1, y: -1 };
      const isInSight = x > 0 && y > 0 && x < cy.width() && y < cy.height();
      return isInSight ? { x, y } : { x: cy.width() / 2, y: cy.height() / 2 };
    };
    const actionFor = ({
      key,
      ctrlKey,
      metaKey,
      shiftKey,
    }: KeyboardEvent): (() => void) | undefined => {
      if (ctrlKey || metaKey) return key === 'd' ? duplicateSelection : undefined;
      if (key === 'ContextMenu' || (key === 'F10' && shiftKey)) return () => onMenu(menuPlace());
      const startsNumber = /^[\d.,−-]$/.test(key);
      const typing = key === 'F2' || startsNumber ? typingForSelection(cy) : undefined;
      if (!typing || (startsNumber && typing.kind === 'node')) return undefined;
      return () => onType(startsNumber ? { ...typing, firstKey: key } : typing);
    };
    const onKey = (event: KeyboardEvent): void => {
      const action = isForThePage(event) && actionFor(event);
      if (!action) return;
      event.preventDefault();
      action();
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, [cy, onType, onMenu]);
}

import type { Core } from 'cytoscape';
import { useEffect } from 'react';
import type { Point } from '../../../network/positions';
import { copySelection, isCopiedSelection, pasteSelection } from '../../../state/clipboard';
import { deleteSelection } from '../../../state/selection';
import { pointerIn, toGraph } from './camera';

const isForAField = ({ target }: Event): boolean =>
  Boolean((target as Element).closest?.('input:not([type="checkbox"]), textarea, [role="dialog"]'));

/** Copy, cut and paste, through the system's clipboard. A copy is pasted under the pointer. */
export function useClipboardKeys(cy: Core | undefined): void {
  useEffect(() => {
    if (!cy) return;
    const listeners = new AbortController();
    const options = { capture: true, signal: listeners.signal };
    let pointer: Point | undefined;
    const canvas = cy.container()!;
    canvas.addEventListener('mousemove', (event) => (pointer = pointerIn(cy, event)), options);
    canvas.addEventListener('mouseleave', () => (pointer = undefined), {
      ...options,
      capture: false,
    });

    const copy = (event: ClipboardEvent): void => {
      const isForText = isForAField(event) || getSelection()?.toString();
      const text = isForText ? undefined : copySelection();
      if (!text) return;
      event.preventDefault();
      event.clipboardData?.setData('text/plain', text);
      if (event.type === 'cut') deleteSelection();
    };
    const paste = (event: ClipboardEvent): void => {
      const text = event.clipboardData?.getData('text/plain') ?? '';
      if (isForAField(event) || !isCopiedSelection(text)) return;
      // The page would open any other pasted text as a file.
      event.stopImmediatePropagation();
      pasteSelection(text, pointer && toGraph(cy, pointer));
    };
    addEventListener('copy', copy, options);
    addEventListener('cut', copy, options);
    addEventListener('paste', paste, options);
    return () => listeners.abort();
  }, [cy]);
}

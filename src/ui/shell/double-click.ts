const CONTROLS = 'button, a, [role^="menuitem"]';

const controlAt = ({ target }: Event): Element | null =>
  target instanceof Element ? target.closest(CONTROLS) : null;

/**
 * The first click of a double click may put another control under the pointer, such as Delete.
 * Nobody aimed at that control, so the second click is dropped. Returns a function that removes the
 * listeners.
 */
export function guardDoubleClicks(): () => void {
  let previous: Element | null = null;
  let pressed: Element | null = null;
  const onPress = (event: PointerEvent): void => {
    [previous, pressed] = [pressed, controlAt(event)];
  };
  const onClick = (event: MouseEvent): void => {
    if (event.detail < 2 || !pressed || pressed === previous) return;
    event.preventDefault();
    event.stopPropagation();
    // The same holds for a third click.
    pressed = null;
  };
  const listeners = new AbortController();
  const options = { capture: true, signal: listeners.signal };
  addEventListener('pointerdown', onPress, options);
  addEventListener('click', onClick, options);
  return () => listeners.abort();
}

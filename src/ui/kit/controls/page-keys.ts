/** Whether a key press may act as a shortcut. It may not if a field, a menu or a dialog uses it. */
export function isForThePage(event: KeyboardEvent): boolean {
  const target = event.target as HTMLElement;
  if (event.defaultPrevented || target.closest('[role="dialog"], [role="menu"]')) return false;
  if (!target.matches('input:not([type="checkbox"]), select, textarea')) return true;
  // A field in which nothing has been typed has nothing to undo, so these keys go to the network.
  return (
    (event.ctrlKey || event.metaKey) &&
    /^(z|y|enter)$/i.test(event.key) &&
    target.dataset.typing === 'false'
  );
}

/** A combination of keys as this computer names it. */
export function keysHere(combination: string): string {
  return /Mac|iPad/.test(navigator.userAgent) ? combination.replace('Ctrl', '⌘') : combination;
}

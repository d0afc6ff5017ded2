// Keeps small values in localStorage and sessionStorage. Both throw when storage is forbidden or
// full. The app works without them, so these functions catch the error.

type Area = 'localStorage' | 'sessionStorage';

export function recall(area: Area, name: string): unknown {
  try {
    return JSON.parse(window[area].getItem(`ecm-studio:${name}`) ?? 'null');
  } catch {
    return null;
  }
}

/** A null value removes the entry. Returns whether it worked. */
export function remember(area: Area, name: string, value: unknown): boolean {
  try {
    if (value === null) window[area].removeItem(`ecm-studio:${name}`);
    else window[area].setItem(`ecm-studio:${name}`, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

/** Stores the value both for a reload of this tab and for any new tab. */
export function rememberForTabAndBrowser(name: string, value: unknown): void {
  for (const area of ['sessionStorage', 'localStorage'] as const) remember(area, name, value);
}

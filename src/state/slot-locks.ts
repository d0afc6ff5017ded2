const claimed = new Set<string>();

/**
 * Makes this tab the only writer of a slot until the tab closes; false if another tab is.
 * Without Web Locks (plain http) that cannot be known, so the answer is no.
 */
export function claimSlot(slot: string): Promise<boolean> {
  if (claimed.has(slot)) return Promise.resolve(true);
  if (!navigator.locks) return Promise.resolve(false);
  return new Promise((resolve) => {
    navigator.locks
      .request(`ecm-studio:${slot}`, { ifAvailable: true }, (lock) => {
        if (lock) claimed.add(slot);
        resolve(lock !== null);
        return lock && new Promise(() => {});
      })
      .catch(() => resolve(false));
  });
}

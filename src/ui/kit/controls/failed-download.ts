// A browser may remember a failed `import()` for as long as the page lives, and Vite never asks
// for a style sheet twice. So the only retry that is sure to work is a reload.
import { notify } from '../../../state/notices';

export const DOWNLOAD_FAILED =
  'This part of ECM Studio could not be downloaded. Check the connection, then reload the page.';

const failures = new WeakSet<Error>();

// Vite announces every lazy script or style sheet that fails, before the import rejects.
addEventListener('vite:preloadError', ({ payload }) => failures.add(payload));

export function isFailedDownload(error: unknown): boolean {
  return error instanceof Error && failures.has(error);
}

/** Reloading without the host would trade a page that mostly works for the browser's error page. */
export async function reloadIfReachable(): Promise<void> {
  const response = await fetch(location.pathname, { cache: 'no-store' }).catch(() => undefined);
  if (response?.ok) location.reload();
  else notify({ message: 'The site cannot be reached yet, so the page was not reloaded.' });
}

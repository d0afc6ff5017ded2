import { useKitEnvironment } from '../environment';
// A browser may remember a failed `import()` for as long as the page lives, and Vite never asks
// for a style sheet twice. So the only retry that is sure to work is a reload.

export const DOWNLOAD_FAILED =
  'This part of ECM Studio could not be downloaded. Check the connection, then reload the page.';

const failures = new WeakSet<Error>();

// Vite announces every lazy script or style sheet that fails, before the import rejects.
addEventListener('vite:preloadError', ({ payload }) => failures.add(payload));

export function isFailedDownload(error: unknown): boolean {
  return error instanceof Error && failures.has(error);
}

/**
 * Returns a function that reloads the page if the host can be reached. Reloading without the host
 * would replace a page that mostly works with the browser's error page.
 */
export function useReloadIfReachable(): () => Promise<void> {
  const { notify } = useKitEnvironment();
  return async () => {
    const response = await fetch(location.pathname, { cache: 'no-store' }).catch(() => undefined);
    if (response?.ok) location.reload();
    else notify({ message: 'The site cannot be reached yet, so the page was not reloaded.' });
  };
}

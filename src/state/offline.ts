import { saveNow, useAutosave } from './autosave';
import { useMode } from './mode';
import { notify } from './notices';

/** The first results and the chart have the connection to themselves for this long. */
const HEAD_START_MS = 1500;
const CHECK_EVERY_MS = 60 * 60 * 1000;

/** Waits until autosave has everything, which while it is failing may be never. */
async function allSaved(): Promise<void> {
  await saveNow();
  await new Promise<void>((resolve) => {
    const check = (): void => {
      const { saving, failure } = useAutosave.getState();
      if (saving || failure) return;
      unsubscribe();
      resolve();
    };
    const unsubscribe = useAutosave.subscribe(check);
    check();
  });
}

async function reloadIfSaved(): Promise<void> {
  await saveNow();
  if (useAutosave.getState().failure) {
    notify({ message: 'Not reloaded: your latest changes are not saved yet.' });
    return offerReload();
  }
  await allSaved();
  location.reload();
}

async function offerReload(): Promise<void> {
  await allSaved();
  notify({
    message: 'A new version of ECM Studio is ready.',
    stays: true,
    action: { label: 'Reload', run: () => void reloadIfSaved() },
  });
}

function watchForRelease(script: string): void {
  const { serviceWorker } = navigator;
  let controlled = serviceWorker.controller !== null;
  serviceWorker.onmessage = ({ data }) => data.outdated && void offerReload();
  serviceWorker.oncontrollerchange = () => {
    // The first worker may be of this tab's own release, but one that replaces it is not.
    if (controlled) void offerReload();
    else serviceWorker.controller?.postMessage(script);
    controlled = true;
  };
  serviceWorker.controller?.postMessage(script);
}

function fetchReleases(): void {
  const check = (): void => {
    if (!navigator.onLine) return;
    navigator.serviceWorker
      .register('./service-worker.js')
      .then((registration) => registration.update())
      // The host is out of reach, or storage is full: the next check tries again.
      .catch(() => undefined);
  };
  setTimeout(check, HEAD_START_MS);
  setInterval(check, CHECK_EVERY_MS);
  addEventListener('online', check);
  document.addEventListener('visibilitychange', () => document.hidden || check());
}

/**
 * Stores the app for use offline, and offers each new release. `script` is the address of the
 * page's first script. Where a browser allows no service worker, the app simply needs its host.
 */
export function workOffline(script: string): void {
  if (!('serviceWorker' in navigator && 'locks' in navigator)) return;
  // While this lock is held, the service worker keeps the files of this tab's release.
  navigator.locks
    .request(script, { mode: 'shared' }, () => {
      if (!useMode.getState().embed) {
        watchForRelease(script);
        fetchReleases();
      }
      return new Promise(() => {});
    })
    .catch(() => undefined);
}

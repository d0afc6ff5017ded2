import { saveNow, useAutosave } from './autosave';
import { useMode } from './mode';
import { notify } from './notices';

/** Offline storage waits this long, so that it does not slow the first results and the chart. */
const HEAD_START_MS = 1500;
const CHECK_EVERY_MS = 60 * 60 * 1000;

/** Autosave writes each edit at once, so a reload has to wait for one write at most. */
function reloadWhenSaved(): void {
  const { saving, failure } = useAutosave.getState();
  if (saving) setTimeout(reloadWhenSaved, 50);
  else if (failure) {
    notify({ message: 'Not reloaded: your latest changes are not saved yet.' });
    offerReload();
  } else location.reload();
}

function offerReload(): void {
  notify({
    message: 'A new version of ECM Studio is ready.',
    stays: true,
    action: { label: 'Reload', run: () => void saveNow().then(reloadWhenSaved) },
  });
}

/** A worker that has just taken over has the host's newest release, which may be this tab's. */
function watchForRelease(script: string): void {
  const { serviceWorker } = navigator;
  serviceWorker.onmessage = ({ data }) => data.outdated && offerReload();
  serviceWorker.oncontrollerchange = () => serviceWorker.controller?.postMessage(script);
}

function fetchReleases(): void {
  const check = (): void => {
    navigator.serviceWorker
      .register('./service-worker.js')
      .then((registration) => registration.update())
      // The host cannot be reached, or storage is full. The next check tries again.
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

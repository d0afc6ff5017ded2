// Keeps each release in a cache of its own. A new one takes over at once, and an old one stays for
// as long as a tab runs it, since that tab may yet ask for a view that the host no longer has.
// Workbox's precaching cannot do this: it drops the old files when the new worker takes over.

interface LastingEvent {
  waitUntil(work: Promise<unknown>): void;
}

/** The little of a service worker's scope that is used: its types clash with those of the DOM. */
declare const self: {
  /** Filled in by the build. A file with a hash in its name has no revision. */
  FILES: { url: string; revision: string | null }[];
  registration: ServiceWorkerRegistration;
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  oninstall(event: LastingEvent): void;
  onactivate(event: LastingEvent): void;
  onmessage(event: MessageEvent<string>): void;
  onfetch(
    event: LastingEvent & { request: Request; respondWith(response: Promise<Response>): void },
  ): void;
};

const { FILES } = self;
const { scope } = self.registration;
const addressOf = (path: string): string => new URL(path, scope).href;
const ADDRESSES = new Set(FILES.map(({ url }) => addressOf(url)));
const PAGE = addressOf('index.html');
/** How long a host may take to send the page before the stored one is shown. */
const PATIENCE_MS = 2500;

/** Copies of the app at other paths of this host share the caches, so the name has the scope. */
const FAMILY = `ecm-studio ${scope} `;
const ownCache = crypto.subtle
  .digest('SHA-1', new TextEncoder().encode(JSON.stringify(FILES)))
  .then((hash) => FAMILY + new DataView(hash).getBigUint64(0).toString(36));

const cached = (address: string, cacheName?: string): Promise<Response | undefined> =>
  caches.match(address, { cacheName, ignoreVary: true });

/** Throws if the host is halfway through a release, so that the browser tries again later. */
async function download(address: string, hashed: boolean): Promise<Response> {
  const response = await fetch(address, { cache: hashed ? 'default' : 'reload', priority: 'low' });
  // Some hosts answer for a missing file with the front page.
  const isStandIn = hashed && response.headers.get('content-type')?.includes('text/html');
  if (!response.ok || isStandIn) throw new Error(`${address} is missing.`);
  if (address !== PAGE) return response;
  const page = await response.text();
  if (page.match(/\.\/assets\/[^"]+/g)?.some((path) => !ADDRESSES.has(addressOf(path))))
    throw new Error('The page belongs to another release.');
  // Made afresh, because a response that was redirected may not answer a navigation.
  return new Response(page, { headers: response.headers });
}

async function store(): Promise<void> {
  const cache = await caches.open(await ownCache);
  await Promise.all(
    FILES.map(async ({ url, revision }) => {
      const [address, hashed] = [addressOf(url), revision === null];
      const kept = hashed ? await cached(address) : undefined;
      await cache.put(address, kept ?? (await download(address, hashed)));
    }),
  );
  await self.skipWaiting();
}

/** Each tab holds a lock named after its first script, which belongs to one release. */
async function dropUnusedReleases(): Promise<void> {
  const own = await ownCache;
  const names = await caches.keys();
  const { held = [] } = await navigator.locks.query();
  // The next release is filling a cache that no tab runs yet.
  if (self.registration.installing || self.registration.waiting) return;
  const running = held
    .map(({ name = '' }) => name)
    .filter((name) => name.startsWith(scope) && !ADDRESSES.has(name));
  for (const name of names.filter((name) => name.startsWith(FAMILY) && name !== own)) {
    const scripts = await Promise.all(running.map((script) => cached(script, name)));
    if (!scripts.some(Boolean)) await caches.delete(name);
  }
}

async function answer(address: string, request: Request): Promise<Response> {
  const kept = (await cached(address, await ownCache)) ?? (await cached(address));
  return kept ?? fetch(request);
}

/** The host's page comes first, so that a visit never shows a release that has been replaced. */
async function answerWithPage(request: Request): Promise<Response> {
  const fresh = fetch(request, { cache: 'no-cache' });
  const inTime = await Promise.race([
    fresh.catch(() => undefined),
    new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS)),
  ]);
  if (inTime?.ok || inTime?.type === 'opaqueredirect') return inTime;
  return (await cached(PAGE, await ownCache)) ?? fresh;
}

self.oninstall = (event) => event.waitUntil(store());
self.onactivate = (event) => event.waitUntil(self.clients.claim());

// A tab names its first script, and is told whether that belongs to the newest release.
self.onmessage = ({ source, data }) => source?.postMessage({ outdated: !ADDRESSES.has(data) });

self.onfetch = (event) => {
  const { request } = event;
  const [path] = request.url.split(/[?#]/);
  if (request.method !== 'GET') return;
  if (path === scope || path === PAGE) {
    event.respondWith(answerWithPage(request));
    event.waitUntil(dropUnusedReleases());
  } else if (ADDRESSES.has(path) || path.startsWith(addressOf('assets/'))) {
    event.respondWith(answer(path, request));
  }
};

export {};

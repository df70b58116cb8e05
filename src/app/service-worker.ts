/** The build fills these in: the site's files, and a hash of their content. */
declare const SITE_FILES: string[];
declare const SITE_VERSION: string;

/** The little of a service worker's scope that is used here. TypeScript's own types for it clash with the DOM's. */
interface Scope {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  addEventListener(
    type: 'install' | 'activate',
    listener: (event: { waitUntil(work: Promise<unknown>): void }) => void,
  ): void;
  addEventListener(
    type: 'fetch',
    listener: (event: { request: Request; respondWith(response: Promise<Response>): void }) => void,
  ): void;
}

const worker = self as unknown as Scope;
const { scope } = worker.registration;
const cachePrefix = `chainbook ${scope} `;
const cacheName = cachePrefix + SITE_VERSION;

worker.addEventListener('install', (event) => {
  const requests = SITE_FILES.map((file) => new Request(file, { cache: 'no-cache' }));
  event.waitUntil(caches.open(cacheName).then((cache) => cache.addAll(requests)));
});

// A new version waits until the old one's tabs are closed, so those can still load their own chunks.
worker.addEventListener('activate', (event) => {
  const removeOldCaches = async (): Promise<void> => {
    for (const name of await caches.keys()) {
      if (name.startsWith(cachePrefix) && name !== cacheName) await caches.delete(name);
    }
  };
  event.waitUntil(removeOldCaches().then(() => worker.clients.claim()));
});

worker.addEventListener('fetch', (event) => {
  const { request } = event;
  const file = request.url.replace(/[?#].*/s, '').slice(scope.length) || 'index.html';
  if (request.method !== 'GET' || !request.url.startsWith(scope) || !SITE_FILES.includes(file)) return;
  const cached = (): Promise<Response | undefined> => caches.match(file, { cacheName });
  // A chunk's name holds its hash, so the copy is always right. Other files are fresh when there is a network.
  event.respondWith(
    file.startsWith('chunks/')
      ? cached().then((copy) => copy ?? fetch(request))
      : fetch(request).catch(async () => (await cached()) ?? Response.error()),
  );
});

export {};

/** A module worker from source text. A blob has the page's origin, which a worker must have. */
export function workerFromSource(source: string): Worker {
  const url = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  const worker = new Worker(url, { type: 'module', name: 'chainbook' });
  for (const outcome of ['message', 'error']) {
    worker.addEventListener(outcome, () => URL.revokeObjectURL(url), { once: true });
  }
  return worker;
}

/** A module worker from an address, which may be on another origin, as on a CDN. */
export function workerFromUrl(url: URL): Worker {
  if (url.origin === location.origin) return new Worker(url, { type: 'module', name: 'chainbook' });
  // Chromium checks a dynamic import against script-src, which already allows the CDN. Firefox needs worker-src too.
  return workerFromSource(`import(${JSON.stringify(url.href)}).catch((error) => reportError(error));`);
}

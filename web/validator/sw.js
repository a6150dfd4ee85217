// The service worker keeps the page itself for use offline; store.js keeps the engine and the rules.
// app/site writes this file to the site's root, and fills in the build.
(() => {
  /** @type {{name: string, folder: string, files: string[]}} */
  const build = JSON.parse("BUILD");
  /** @typedef {{request: Request, waitUntil(work: Promise<unknown>): void, respondWith(response: Promise<Response>): void}} WorkerEvent */
  /** @type {{skipWaiting(): Promise<void>, clients: {claim(): Promise<void>}, addEventListener(type: string, listener: (event: WorkerEvent) => void): void}} */
  const worker = /** @type {any} */ (self);
  const root = new URL("./", location.href);
  const prefix = `ahbcheck:${root.pathname}:page:`;
  const cacheName = prefix + build.name;

  worker.addEventListener("install", (event) => event.waitUntil(install()));
  worker.addEventListener("activate", (event) => event.waitUntil(activate()));
  worker.addEventListener("fetch", (event) => {
    const url = new URL(event.request.url);
    const path = url.pathname.slice(root.pathname.length).replace(/^index\.html$/, "");
    if (url.href.startsWith(root.href) && build.files.includes(path)) event.respondWith(respond(event.request, path));
  });

  async function install() {
    const cache = await caches.open(cacheName);
    await cache.addAll(build.files.map((path) => new Request(new URL(path, root), { cache: "no-cache" })));
    const page = await (await cache.match(root))?.text();
    if (!page?.includes(build.folder)) throw new Error("the page is of another build");
    await worker.skipWaiting();
  }

  async function activate() {
    for (const name of await caches.keys()) if (name.startsWith(prefix) && name !== cacheName) await caches.delete(name);
    await worker.clients.claim();
  }

  /**
   * The network comes first, so that a new deployment shows at once; but a file in the build's folder never changes.
   * @param {Request} request
   * @param {string} path
   */
  async function respond(request, path) {
    const stored = await caches.match(new URL(path, root), { cacheName });
    if (stored && path.startsWith(build.folder)) return stored;
    try {
      const response = await fetch(request);
      return response.status >= 500 && stored ? stored : response;
    } catch (error) {
      if (stored) return stored;
      throw error;
    }
  }
})();

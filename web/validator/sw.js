// The service worker keeps the page itself for use offline; store.js keeps the engine and the rules.
// app/site writes this file to the site's root, and fills in the build.
//
// Each build of the page has a cache. The oldest one serves offline, since only it is known to have its engine and
// rules on the device. A newer page removes it when it has its own (offline.js).
(() => {
  /** The files are given with the names of their content. @type {{name: string, folder: string, files: Record<string, string>}} */
  const build = JSON.parse("BUILD");
  /** @typedef {{request: Request, clientId: string, resultingClientId: string, waitUntil(work: Promise<unknown>): void, respondWith(response: Promise<Response>): void}} WorkerEvent */
  /** @type {{skipWaiting(): Promise<void>, clients: {claim(): Promise<void>}, addEventListener(type: string, listener: (event: WorkerEvent) => void): void}} */
  const worker = /** @type {any} */ (self);
  const root = new URL("./", location.href);
  const prefix = `ahbcheck:${root.pathname}:page:`;
  const ownCache = prefix + build.name;

  /** How many milliseconds the server may take: where a stored copy can stand in, and where none can. */
  const [BRIEFLY, PATIENTLY] = [3000, 15_000];
  /** The files that a page cannot start without, as app/site names them in it. One attribute may list several. */
  const PARTS = /"(validator\/[^"]+)"|data-rules="(\w+)"/g;

  /** The tabs that got the stored page, and must get its styles and scripts too. @type {Set<string>} */
  const onStoredPage = new Set();

  worker.addEventListener("install", (event) => event.waitUntil(install()));
  worker.addEventListener("activate", (event) => event.waitUntil(activate()));
  worker.addEventListener("fetch", (event) => {
    const { request } = event;
    if (!request.url.startsWith(root.href) || request.method !== "GET") return;
    const path = new URL(request.url).pathname.slice(root.pathname.length).replace(/^index\.html$/, "");
    if (request.mode === "navigate") event.respondWith(path === "" ? validatorPage(event) : otherPage(request));
    else if (/^validator\/\w+\//.test(path)) event.respondWith(unchanging(request));
    else if (build.files[path]) event.respondWith(asset(event));
  });

  /** Stores all of the page or nothing. A deployment that is half served has files that are missing or old. */
  async function install() {
    const paths = [...Object.keys(build.files), ""]; // the page comes last, and marks a cache as complete
    const responses = await Promise.all(paths.map(async (path) => {
      const response = await fetch(new URL(path, root), { cache: "no-cache" });
      const copy = response.clone();
      const right = path ? (await nameOf(await copy.arrayBuffer())) === build.files[path] : (await copy.text()).includes(build.folder);
      if (!right) throw new Error(`${path || "the page"} is not of this build`);
      return response;
    }));
    const cache = await caches.open(ownCache);
    for (const [i, path] of paths.entries()) await cache.put(new URL(path, root), responses[i]);
    await worker.skipWaiting();
  }

  /** As in store.js, which a classic worker cannot import. @param {ArrayBuffer} content */
  async function nameOf(content) {
    const hash = new Uint8Array(await crypto.subtle.digest("SHA-256", content), 0, 8);
    return [...hash].map((byte) => byte.toString(16).padStart(2, "0")).join("");
  }

  async function activate() {
    const keep = [ownCache, await offlineCache()];
    for (const name of await caches.keys()) if (name.startsWith(prefix) && !keep.includes(name)) await caches.delete(name);
    await worker.clients.claim();
  }

  async function offlineCache() {
    for (const cacheName of await caches.keys()) if (cacheName.startsWith(prefix) && (await caches.match(root, { cacheName }))) return cacheName;
    return ownCache;
  }

  /** @param {URL | string} url */
  const stored = async (url) => caches.match(url, { cacheName: await offlineCache(), ignoreVary: true });

  /**
   * @template T
   * @param {number} milliseconds
   * @param {Promise<T>} work
   * @returns {Promise<T | undefined>} nothing if the work fails or takes longer
   */
  const within = (milliseconds, work) => new Promise((resolve) => {
    setTimeout(resolve, milliseconds);
    work.then(resolve, () => resolve(undefined));
  });

  /** Fetches a whole file past the browser's own cache, which may hold one of the last deployment. @param {Request} request */
  async function fetchFresh(request) {
    const response = await fetch(new Request(request, { cache: "no-cache" }));
    return { response, text: await response.clone().text() };
  }

  /** The network comes first, so that a new deployment shows at once, if it is all there. @param {WorkerEvent} event */
  async function validatorPage({ request, resultingClientId }) {
    const page = await stored(root);
    if (!page) return (await fetchFresh(request)).response;
    const fresh = await within(BRIEFLY, fetchFresh(request));
    if (fresh) {
      const { response, text } = fresh;
      const asksForLogin = response.type === "opaqueredirect" || response.status === 401;
      const isNew = response.ok && text !== (await page.clone().text());
      if (asksForLogin || (isNew && (await within(BRIEFLY, isAllServed(text))) !== false)) return response;
    }
    onStoredPage.add(resultingClientId);
    return page;
  }

  /** @param {string} html */
  async function isAllServed(html) {
    const paths = [...html.matchAll(PARTS)].flatMap(([, files, rules]) => files?.split(" ") ?? `rules/${rules}.txt`);
    const isServed = (/** @type {string} */ path) => fetch(new URL(path, root), { method: "HEAD", cache: "no-store" }).then(({ ok }) => ok, () => false);
    return paths.length > 0 && (await Promise.all(paths.map(isServed))).every(Boolean);
  }

  /** The books' pages are not stored. Without a network the user comes back to the validator, which says so. @param {Request} request */
  async function otherPage(request) {
    return (await within(PATIENTLY, fetch(request))) ?? Response.redirect(new URL("#unreachable", root));
  }

  /** A file in a build's folder never changes. @param {Request} request */
  async function unchanging(request) {
    return (await caches.match(request.url, { ignoreVary: true })) ?? fetch(request);
  }

  /** A style or script that all pages share has the same name in every build. @param {WorkerEvent} event */
  async function asset({ request, clientId }) {
    const copy = await stored(request.url);
    if (!copy) return fetch(request);
    const fresh = onStoredPage.has(clientId) ? undefined : await within(BRIEFLY, fetchFresh(request));
    return fresh?.response.ok ? fresh.response : copy;
  }
})();

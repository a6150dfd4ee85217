// The engine and the rules. Their names derive from their content, so a stored copy is never out of date,
// and a page only ever gets those of its own build.
import { config, page, root, storageName, trouble } from "./page.js";

const CACHE = storageName("rules");
/** How many milliseconds the server may take to begin its answer. */
const PATIENCE = 30_000;

/** There is none on plain HTTP, or where the user forbids storage. */
const opened = (async () => caches.open(CACHE))().catch(() => undefined);

/** @param {string} name */
export const rulePath = (name) => `rules/${name}.txt`;

/**
 * Loads a file from the device, or else from the site, and then keeps it.
 * @param {string} path
 * @param {boolean} mustKeep fail if it cannot be kept
 */
export async function load(path, mustKeep = false) {
  const url = new URL(path, root);
  const cache = await opened;
  const stored = await cache?.match(url).catch(() => undefined);
  if (stored) return stored.arrayBuffer();
  const response = await fetchOrGiveUp(url);
  if (response.status === 404) noticeDeployment();
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  const content = await response.arrayBuffer();
  // A proxy's or a hotspot's page in place of the file must neither be applied nor kept.
  if (crypto.subtle && !path.includes(await nameOf(content))) throw new Error("SHA-256");
  const kept = cache ? cache.put(url, new Response(content)) : Promise.reject(new Error("no storage"));
  if (mustKeep) await kept;
  else kept.catch(() => {});
  return content;
}

/** A server that hangs must end in an error, not in a wait without end. A slow download may take its time. @param {URL} url */
async function fetchOrGiveUp(url) {
  const patience = new AbortController();
  const timer = setTimeout(() => patience.abort(new Error("timeout")), PATIENCE);
  return fetch(url, { signal: patience.signal }).finally(() => clearTimeout(timer));
}

/** Offers a reload if the server has another build by now. The request also renews the browser's copy of the page. */
async function noticeDeployment() {
  const html = await fetch(root, { cache: "reload" }).then((response) => response.text(), () => "");
  if (html.includes("data-worker=") && !html.includes(config.worker)) trouble("outdated");
}

/** The paths of all that is on the device. */
export const keptPaths = async () => new Set((await (await opened)?.keys())?.map((request) => request.url.slice(root.href.length)));

/** The lean and the full engine, or the only one. */
export const engines = [config.engine, config.fullEngine].filter(Boolean);

/** The engine to start with: the full one if it is on the device, since it then costs no wait. */
export async function firstEngine() {
  const stored = config.fullEngine && (await (await opened)?.match(new URL(config.fullEngine, root)).catch(() => undefined));
  return stored ? config.fullEngine : config.engine;
}

/** The name that app/site gives to a file. @param {ArrayBuffer} content */
async function nameOf(content) {
  const hash = new Uint8Array(await crypto.subtle.digest("SHA-256", content), 0, 8);
  return [...hash].map((byte) => byte.toString(16).padStart(2, "0")).join("");
}

export const editions = () => [.../** @type {NodeListOf<HTMLElement>} */ (page.querySelectorAll("[data-edition]"))];

/** The paths of all that an edition needs. @param {HTMLElement} edition */
export async function manifest(edition) {
  const list = await load(rulePath(edition.dataset.manifest ?? ""));
  return [edition.dataset.manifest ?? "", ...new TextDecoder().decode(list).trim().split("\n")].map(rulePath);
}

/** @returns {{rules?: string, editions?: string[]}} what this site has stored, and for which build */
export const record = () => ahbSettings.get().offline?.[root.pathname] ?? {};

/** @param {ReturnType<typeof record>} change */
export const setRecord = (change) => ahbSettings.set({ offline: { ...ahbSettings.get().offline, [root.pathname]: { ...record(), ...change } } });

/** Stores a whole edition, and shows how far that is. @param {HTMLElement} edition its entry in the dialog */
export async function storeEdition(edition) {
  const bar = /** @type {HTMLProgressElement} */ (edition.querySelector("progress"));
  edition.dataset.state = "busy";
  try {
    const paths = [...engines, ...(await manifest(edition))];
    Object.assign(bar, { max: paths.length, value: 0 });
    const lane = async () => {
      for (let path; (path = paths.pop()); bar.value++) await load(path, true);
    };
    await Promise.all(Array.from({ length: 6 }, lane));
    setRecord({ editions: [...new Set(record().editions).add(edition.dataset.edition ?? "")] });
    edition.dataset.state = "done";
  } catch {
    edition.dataset.state = "failed";
  }
}

/** Marks the editions that are on the device; a browser may have cleared them. */
export async function showStored() {
  const have = await keptPaths();
  for (const edition of editions().filter((e) => e.dataset.state !== "busy")) {
    const wanted = record().editions?.includes(edition.dataset.edition ?? "");
    const paths = wanted ? await manifest(edition).then((rules) => [...engines, ...rules], () => []) : [];
    edition.dataset.state = paths.length > 0 && paths.every((path) => have.has(path)) ? "done" : "";
  }
}

/** Removes all rules from the device. */
export async function clearRules() {
  setRecord({ editions: [] });
  await removeAllBut(engines);
  await showStored();
}

/** @param {string[]} paths */
export async function removeAllBut(paths) {
  const cache = await opened;
  const keep = new Set(paths.map((path) => new URL(path, root).href));
  for (const request of (await cache?.keys()) ?? []) if (!keep.has(request.url)) await cache?.delete(request);
}

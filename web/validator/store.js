// The engine and the rules. Their names derive from their content, so a stored copy is never out of date,
// and a page only ever gets those of its own build.
import { config, page, root, storageName } from "./page.js";

const CACHE = storageName("rules");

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
  const response = await fetch(url);
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  const content = await response.arrayBuffer();
  // A proxy's or a hotspot's page in place of the file must neither be applied nor kept.
  if (crypto.subtle && !path.includes(await nameOf(content))) throw new Error("SHA-256");
  const kept = cache ? cache.put(url, new Response(content)) : Promise.reject(new Error("no storage"));
  if (mustKeep) await kept;
  else kept.catch(() => {});
  return content;
}

/** The lean and the full engine, or the only one. */
const engines = [config.engine, config.fullEngine].filter(Boolean);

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

const editions = () => [.../** @type {NodeListOf<HTMLElement>} */ (page.querySelectorAll("[data-edition]"))];

/** The paths of all that an edition needs. @param {HTMLElement} edition */
async function manifest(edition) {
  const list = await load(rulePath(edition.dataset.manifest ?? ""));
  return [edition.dataset.manifest ?? "", ...new TextDecoder().decode(list).trim().split("\n")].map(rulePath);
}

/** @returns {{rules?: string, editions?: string[]}} what this site has stored, and for which build */
const record = () => ahbSettings.get().offline?.[root.pathname] ?? {};

/** @param {ReturnType<typeof record>} change */
const setRecord = (change) => ahbSettings.set({ offline: { ...ahbSettings.get().offline, [root.pathname]: { ...record(), ...change } } });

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
  const have = new Set((await (await opened)?.keys())?.map((request) => request.url));
  for (const edition of editions().filter((e) => e.dataset.state !== "busy")) {
    const wanted = record().editions?.includes(edition.dataset.edition ?? "");
    const paths = wanted ? await manifest(edition).then((rules) => [...engines, ...rules], () => []) : [];
    edition.dataset.state = paths.length > 0 && paths.every((path) => have.has(new URL(path, root).href)) ? "done" : "";
  }
}

/** Removes all rules from the device. */
export async function clearRules() {
  setRecord({ editions: [] });
  await removeAllBut(engines);
  await showStored();
}

/** @param {string[]} paths */
async function removeAllBut(paths) {
  const cache = await opened;
  const keep = new Set(paths.map((path) => new URL(path, root).href));
  for (const request of (await cache?.keys()) ?? []) if (!keep.has(request.url)) await cache?.delete(request);
}

/** Makes the page work offline. After a new deployment, it renews the stored editions and drops what is stale. */
export async function keepOffline() {
  const build = [...engines, config.rules].join(" ");
  const before = record();
  try {
    await navigator.serviceWorker.register(new URL("sw.js", root));
    if (before.rules === build) return;
    if (before.rules) {
      const stored = editions().filter((edition) => before.editions?.includes(edition.dataset.edition ?? ""));
      for (const edition of stored) await storeEdition(edition);
      if (stored.some((edition) => edition.dataset.state !== "done")) return;
      await removeAllBut([...engines, ...(await Promise.all(editions().map(manifest))).flat()]);
    }
    setRecord({ rules: build });
  } catch {
    // Without storage or a network the page works as it is; the next visit tries again.
  }
}

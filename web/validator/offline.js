// Keeps the page usable offline across deployments. What the last one has stored goes only when this one has all of
// its own: the page (sw.js), the engines, and the same editions and books.
import { config, root, storageName, trouble } from "./page.js";
import { editions, engines, keptPaths, load, manifest, record, removeAllBut, rulePath, setRecord, storeEdition } from "./store.js";

/** The names of the caches of sw.js, the oldest first. */
const pageCaches = async () => (await caches.keys()).filter((name) => name.startsWith(storageName("page:")));

/** Makes the page work offline. After a new deployment, it renews what is stored and drops what is stale. */
export async function keepOffline() {
  const build = [...engines, config.rules].join(" ");
  const before = record();
  try {
    const registration = await navigator.serviceWorker.register(new URL("sw.js", root));
    if ((await pageCaches()).length <= 1 && (before.rules ?? build) === build) return setRecord({ rules: build });
    await installed(await registration.update().then(() => registration.installing));
    const older = await pageCaches();
    // This tab may be the outdated one, or the new page may not be all there.
    if (!(await caches.match(new URL(config.worker, root), { cacheName: older.pop() ?? "", ignoreVary: true }))) return;

    const needed = before.rules === build ? undefined : await renew(before);
    for (const name of older) await caches.delete(name);
    if (needed) await removeAllBut(needed);
    setRecord({ rules: build });
  } catch {
    // Without storage or a network the page works as it is; the next visit tries again.
  }
}

/** Waits until a service worker has stored its page, or has failed to. @param {ServiceWorker | null} worker */
async function installed(worker) {
  while (worker?.state === "installing") await new Promise((resolve) => worker.addEventListener("statechange", resolve, { once: true }));
}

/**
 * Stores this build's files for all that an earlier one had stored, or fails.
 * @param {ReturnType<typeof record>} before
 * @returns {Promise<string[]>} the paths of all files that this build may need
 */
async function renew(before) {
  for (const path of [...engines, rulePath(config.rules)]) await load(path, true);
  for (const edition of editions().filter((each) => before.editions?.includes(each.dataset.edition ?? ""))) {
    await storeEdition(edition);
    if (edition.dataset.state !== "done") throw new Error("an edition is not all there");
  }
  await renewUsed(before.rules?.split(" ").at(-1) ?? "", config.rules, await keptPaths());
  return [...engines, ...(await Promise.all(editions().map(manifest))).flat()];
}

/**
 * Goes through an old and a new index (app/internal/bundle), and stores the successor of each file that is kept.
 * @param {string} old
 * @param {string} now
 * @param {Set<string>} kept paths; those that are done are taken out
 */
async function renewUsed(old, now, kept) {
  if (!kept.delete(rulePath(old))) return;
  const successors = await readIndex(now);
  for (const [path, name] of await readIndex(old)) {
    const successor = successors.get(path);
    if (successor && path.endsWith("/")) await renewUsed(name, successor, kept);
    else if (successor && kept.has(rulePath(name))) await load(rulePath(successor), true);
  }
}

/** The names of files by their paths in the library. @param {string} name */
async function readIndex(name) {
  const index = new TextDecoder().decode(await load(rulePath(name), true));
  return new Map([...index.matchAll(/^(\w+) (.+)$/gm)].map(([, content, path]) => [path, content]));
}

/** Says why the user is here, if sw.js could not get the page that was asked for. */
export function explainReturn() {
  if (location.hash !== "#unreachable") return;
  history.replaceState(null, "", location.pathname + location.search);
  trouble("unreachable");
}

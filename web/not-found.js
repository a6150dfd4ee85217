// The script of 404.html, which holds it inline. That page is shown at any address, and the site may lie under any
// path, so the script asks each folder above the address whether it is the site's root.

/** Deeper folders are not asked; the site's own pages are six deep at most. */
const MOST_FOLDERS = 12;

/** @returns {Promise<string | undefined>} the root's address, ending in a slash */
async function findRoot() {
  const names = location.pathname.split("/").slice(1, MOST_FOLDERS + 1);
  // The deepest first: a site can lie in a folder of another.
  for (let depth = names.length - 1; depth >= 0; depth--) {
    const folder = [location.origin, ...names.slice(0, depth), ""].join("/");
    const response = await fetch(folder + "assets/not-found.js", { method: "HEAD" }).catch(() => null);
    if (response?.ok) return folder;
  }
  return undefined;
}

const root = await findRoot();
const pid = location.pathname.match(/\/ahb\/[^/]+\/[^/]+\/(\d{5})(\/|$)/)?.[1];
/** @type {Record<string, string | undefined>} */
const targets = { validator: "", books: "ahb/", book: pid && "ahb/?q=" + pid };
for (const link of document.querySelectorAll("a")) {
  const target = targets[link.dataset.target ?? ""];
  if (root === undefined || target === undefined) continue;
  link.href = root + target;
  link.closest("li")?.removeAttribute("hidden");
}

export {};

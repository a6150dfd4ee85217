// The search box in the header. The key "/" moves to it; the index and its code load on first use.
const input = /** @type {HTMLInputElement} */ (document.getElementById("search"));
const panel = /** @type {HTMLElement} */ (document.getElementById("search-panel"));
const list = /** @type {HTMLElement} */ (document.getElementById("search-results"));
const sparten = /** @type {HTMLElement} */ (document.getElementById("search-sparte"));
const root = new URL(document.documentElement.dataset.root ?? "./", location.href);

/** @type {Promise<(query: string, sparte: string) => HTMLAnchorElement[]> | undefined} */
let index;
let selected = 0;

function load() {
  index ??= import("./search-index.js").then((module) => module.open(root));
  index.catch(() => (index = undefined));
  return index;
}

/** @param {"" | "wait" | "none" | "error"} state @param {HTMLAnchorElement[]} results */
function present(state, results = []) {
  panel.dataset.state = state;
  panel.hidden = !state && results.length === 0;
  list.hidden = results.length === 0;
  list.replaceChildren(...results);
  input.ariaExpanded = String(results.length > 0);
  select(0);
}

/** @param {number} position */
function select(position) {
  const results = [...list.children];
  selected = (position + results.length) % results.length;
  results.forEach((result, i) => (result.ariaSelected = String(i === selected)));
  results[selected]?.scrollIntoView({ block: "nearest" });
  if (results[selected]) input.setAttribute("aria-activedescendant", results[selected].id);
  else input.removeAttribute("aria-activedescendant");
}

async function search() {
  const query = input.value;
  if (!query.trim()) return present("");
  if (panel.hidden) present("wait");
  const find = await load().catch(() => undefined);
  if (query !== input.value || panel.hidden) return;
  const results = find?.(query, /** @type {HTMLInputElement} */ (sparten.querySelector(":checked")).value) ?? [];
  present(!find ? "error" : results.length > 0 ? "" : "none", results);
}

input.addEventListener("input", search);
input.addEventListener("focus", () => (load(), search()));
input.addEventListener("keydown", async (event) => {
  if (event.key === "ArrowDown" || event.key === "ArrowUp") {
    event.preventDefault();
    if (panel.hidden) search();
    else select(selected + (event.key === "ArrowDown" ? 1 : -1));
  } else if (event.key === "Enter") {
    if (list.children.length === 0) await search();
    /** @type {HTMLElement | undefined} */ (list.children[selected])?.click();
  } else if (event.key === "Escape" || (event.key === "Tab" && event.shiftKey)) {
    present("");
  }
});
// Tab leads from the box to the Sparten, and from them out of the search.
sparten.addEventListener("change", search);
sparten.addEventListener("keydown", ({ key, shiftKey }) => {
  if (key === "Enter" || key === "Escape") input.focus();
  if (key === "Escape" || (key === "Tab" && !shiftKey)) setTimeout(present, 0, "");
});
// After a click, typing goes on in the box.
sparten.addEventListener("mouseup", () => setTimeout(() => input.focus()));
// A link that leaves the document before its click has run leads nowhere.
document.addEventListener("click", ({ target }) => {
  if (target === input || sparten.contains(/** @type {Node} */ (target)) || panel.hidden) return;
  const query = input.value;
  // Keys come before timers, so a new search may have begun by then.
  setTimeout(() => input.value === query && present(""));
});
document.addEventListener("keydown", (event) => {
  const typing = event.target instanceof Element && event.target.closest("input, textarea, select, [contenteditable]");
  if (event.key === "/" && !typing) {
    event.preventDefault();
    input.focus();
  }
});
export {};

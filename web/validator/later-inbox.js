// The inbox (app/ui/validator/inbox.go). The engine draws it; this file owns the search box, the focus and
// where each view is scrolled to.
import { action, link } from "./link.js";
import { around, byId, page } from "./page.js";

const [inbox, body] = [byId("inbox"), byId("inbox-body")];

const searchBox = () => /** @type {HTMLInputElement | null} */ (inbox.querySelector("#inbox-query"));

/** The view that is drawn; it has a name, and another for each page and order of it. */
const drawn = () => /** @type {HTMLElement | null} */ (body.firstElementChild);

/** @type {{view?: string, part?: string}} */
let before = {};

/** How far the user had scrolled in each view, and in which part of it. @type {Map<string, {part?: string, top: number, window: number}>} */
const places = new Map();

function keepPlace() {
  if (before.view && before.view === drawn()?.dataset.view) places.set(before.view, { part: before.part, top: body.scrollTop, window: scrollY });
}

function follow() {
  const { view, part, search } = drawn()?.dataset ?? {};
  const last = before;
  before = { view, part };
  if (!view) return last.view ? scrollTo(0, 0) : undefined;
  // While the user types, the box is ahead of the engine.
  const box = searchBox();
  if (box && search !== undefined && (box !== document.activeElement || view !== last.view)) box.value = search;

  if (view !== last.view || part !== last.part) {
    const place = places.get(view);
    const known = place !== undefined && place.part === part;
    body.scrollTop = known ? place.top : 0;
    // In a narrow window it is the page that scrolls.
    if (view !== last.view || document.activeElement?.closest(".pager")) scrollTo(0, known ? place.window : 0);
  }
  const focused = document.activeElement;
  if (focused === document.body || (view !== last.view && (focused === body || !inbox.contains(focused)))) {
    const target = /** @type {HTMLElement | null} */ (body.querySelector("[data-here]"));
    (target ?? body).focus({ preventScroll: true });
    if (view !== last.view) target?.scrollIntoView({ block: "nearest" });
  }
}

new MutationObserver(follow).observe(body, { childList: true });
body.tabIndex = 0;
inbox.addEventListener("click", keepPlace, { capture: true });

inbox.addEventListener("input", ({ target }) => {
  if (target instanceof HTMLInputElement && target === searchBox()) link.send(action("inbox", "search", target.value));
});

// A click anywhere in a row opens it, unless the user is selecting text to copy.
body.addEventListener("click", (event) => {
  if (around(event, "button, a") || getSelection()?.isCollapsed === false) return;
  /** @type {HTMLElement | null | undefined} */ (around(event, "tbody tr")?.querySelector(".opener"))?.click();
});

/**
 * The button in the same column of the row above or below, or else that which opens that row.
 * @param {Event} event
 * @param {number} by
 */
function neighbour(event, by) {
  const cell = /** @type {HTMLTableCellElement | null} */ (around(event, "tbody td"));
  const rows = [...body.querySelectorAll("tbody tr")];
  const row = rows[cell?.parentElement ? rows.indexOf(cell.parentElement) + by : by - 1];
  const button = (cell && row?.children[cell.cellIndex].querySelector("button")) || row?.querySelector(".opener");
  return /** @type {HTMLElement | null} */ (button ?? (by < 0 ? searchBox() : null));
}

document.addEventListener("keydown", (event) => {
  const entry = /** @type {HTMLElement | null} */ (page.querySelector("[data-do=inbox]"));
  if (!entry || event.key !== "i" || !(event.ctrlKey || event.metaKey) || event.altKey || around(event, "dialog")) return;
  event.preventDefault();
  entry.click();
});

page.addEventListener("keydown", (event) => {
  if (!drawn() || event.altKey || event.ctrlKey || event.metaKey || around(event, "dialog, select")) return;
  const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  const back = /** @type {HTMLElement | null} */ (inbox.querySelector("#inbox-back"));
  const atStart = by === 1 && event.target === body && searchBox() && body.scrollTop === 0;
  if (by && (atStart || around(event, "tbody td, #inbox-query"))) neighbour(event, by)?.focus();
  else if (event.key === "Escape" && back) back.click();
  else if (event.key === "/" && !around(event, "input") && searchBox()) searchBox()?.focus();
  else return;
  event.preventDefault();
  event.stopPropagation(); // or "/" would go on to the search of the site
});

// Folds and filters a book's table. Each group, segment and data element is a tbody with its depth.
import "./docs-tip.js";
import { make, mentions, noteFilter, terms } from "./docs-words.js";

/** @typedef {{body: HTMLTableSectionElement, parent?: Branch, children: Branch[], button?: HTMLButtonElement, folded: boolean}} Branch */

const table = /** @type {HTMLTableElement} */ (document.querySelector("table.tree"));
const whereabouts = /** @type {HTMLElement} */ (document.getElementById("whereabouts"));
/** @param {string} name */
const tool = (name) => /** @type {HTMLInputElement} */ (document.querySelector(`#tools [name="${name}"]`));

/** @type {Map<Element | null, Branch>} */
const branches = new Map();
/** @type {Branch[]} */
const roots = [];

function readTree() {
  /** @type {Branch[]} */
  const path = [];
  for (const body of table.tBodies) {
    const depth = Number(body.dataset.d);
    /** @type {Branch} */
    const branch = { body, parent: path[depth - 1], children: [], folded: false };
    (branch.parent?.children ?? roots).push(branch);
    branches.set(body, (path[depth] = branch));
  }
  for (const branch of branches.values()) {
    if (branch.children.length === 0) continue;
    const cell = branch.body.rows[0].cells[0];
    branch.button = make("button", { type: "button", className: "fold", ariaLabel: cell.textContent, ariaExpanded: "true" });
    cell.prepend(branch.button);
  }
}

/** @param {HTMLElement} element @param {boolean} shown */
function show(element, shown) {
  if (element.hidden === shown) element.hidden = !shown;
}

/** Shows a row that matches with the rows around and inside it. */
function refresh() {
  const wanted = terms(tool("q").value);
  const required = tool("required").checked;

  /** @param {Branch} branch @param {boolean} inMatch @param {boolean} open @returns {boolean} */
  function visit(branch, inMatch, open) {
    const allowed = !(required && branch.body.classList.contains("opt"));
    const matches = inMatch || mentions(branch.body, wanted);
    const inside = branch.children.filter((child) => visit(child, matches, open && allowed && !branch.folded));
    const found = allowed && (matches || inside.length > 0);
    show(branch.body, open && found);
    branch.button?.setAttribute("aria-expanded", String(!branch.folded));
    return found;
  }

  const found = roots.filter((root) => visit(root, false, true));
  show(/** @type {HTMLElement} */ (document.getElementById("no-rows")), found.length === 0);
  noteFilter([tool("q"), tool("required")], [...branches.values()].some((branch) => branch.folded));
  locate();
}

/** @param {(branch: Branch) => boolean} folded */
function foldWhere(folded) {
  for (const branch of branches.values()) branch.folded = folded(branch);
  refresh();
}

/**
 * Makes sure that no fold or filter hides a linked row.
 * @param {string} hash
 */
function reveal(hash) {
  const target = document.getElementById(hash.slice(1));
  const branch = branches.get(target?.closest("tbody") ?? null);
  if (!branch?.body.hidden) return;
  for (let above = branch.parent; above; above = above.parent) above.folded = false;
  tool("q").value = "";
  tool("required").checked = false;
  refresh();
  target?.scrollIntoView();
}

/** Names the groups around the topmost row, whose own rows have scrolled away. */
function locate() {
  const head = table.rows[0].cells[0].getBoundingClientRect();
  const top = branches.get(document.elementFromPoint(head.left + 2, head.bottom + 2)?.closest("tbody") ?? null);
  const names = [];
  for (let above = top?.parent; above; above = above.parent) {
    const [label, name] = [...above.body.rows[0].cells].map((cell) => cell.querySelector(":scope > a") ?? cell);
    names.unshift(label.textContent + (above.body.classList.contains("g") ? " " + name.firstChild?.textContent : ""));
  }
  // The marks keep the words left to right in a box that is cut at its start.
  const words = `\u2066${names.join(" › ")}\u2069`;
  if (whereabouts.textContent !== words) whereabouts.textContent = words;
}

/** Keeps the start of the table in view when it shrinks under a reader who is far down. */
function backToTop() {
  if (table.getBoundingClientRect().top < 0) table.parentElement?.scrollIntoView();
}

readTree();
table.addEventListener("click", ({ target }) => {
  const branch = target instanceof HTMLButtonElement && branches.get(target.closest("tbody"));
  if (branch) foldWhere((other) => other.folded !== (other === branch));
});
tool("q").addEventListener("input", () => (foldWhere(() => false), backToTop()));
tool("required").addEventListener("change", refresh);
tool("unfold").addEventListener("click", () => foldWhere(() => false));
// The first click leaves the groups and segments, the second only the outermost.
tool("fold").addEventListener("click", () => {
  const segments = [...branches.values()].filter((branch) => branch.body.classList.contains("s"));
  const again = segments.every((branch) => branch.folded);
  foldWhere((branch) => again || branch.body.classList.contains("s"));
  backToTop();
});
tool("sentences")?.addEventListener("change", () => table.classList.toggle("terse", !tool("sentences").checked));
document.addEventListener("ahbcheck:settings", refresh);
addEventListener("scroll", locate, { passive: true });
addEventListener("hashchange", () => reveal(location.hash));
// A link to the row that is already the target changes no hash.
document.addEventListener("click", ({ target }) => {
  const link = target instanceof Element && target.closest("a");
  if (link && link.href === location.href) reveal(link.hash);
});
// Going back to this page, the browser restores the controls but not the rows.
addEventListener("pageshow", () => {
  if (tool("q").value || tool("required").checked) refresh();
  table.classList.toggle("terse", tool("sentences")?.checked === false);
});

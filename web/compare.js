// The page that sets any two books side by side. The address names them: ?a=FV2110/ORDERS-1.1m/17301&b=…
import { compare } from "./compare-rows.js";
import { make } from "./docs-words.js";

/** @import {Pair, Row} from "./compare-rows.js" */
/** @typedef {{number: string, anchor: string, meaning: string, damaged?: boolean, de: string, en?: string}} Condition */
/** @typedef {{page: string, title: string, rows: Row[], conditions: Map<string, Condition>}} Book */

const SIDES = ["a", "b"];
/** @param {string} selector */
const one = (selector) => /** @type {HTMLElement} */ (document.querySelector(selector));
/** @param {string} id */
const select = (id) => /** @type {HTMLSelectElement} */ (document.getElementById(id));

/** @type {Map<string, string>} titles by "FV2304/ORDERS-1.2b/17301" */
let titles = new Map();
let turn = 0;

/** @param {string} path */
async function load(path) {
  const response = await fetch(path);
  if (!response.ok) throw new Error(`${path}: ${response.status}`);
  return response.json();
}

/** @param {string} id @returns {Promise<Book>} */
async function loadBook(id) {
  const page = `../ahb/${id}/`;
  /** @type {{rows: Row[], conditions: Condition[]}} */
  const { rows, conditions } = await load(page + "outline.json");
  return { page, title: `${id.split("/")[0]} · ${titles.get(id)}`, rows, conditions: new Map(conditions.map((c) => [c.number, c])) };
}

/**
 * Lists the books of a side's edition, and chooses this one or the same PID.
 * @param {string} side
 * @param {string} id
 */
function offer(side, id) {
  const books = select("book-" + side);
  const offered = [...titles].filter(([other]) => other.startsWith(select("edition-" + side).value + "/"));
  books.replaceChildren(books.options[0], ...offered.map(([value, title]) => make("option", { value }, title)));
  /** @param {string} path */
  const useCase = (path) => path.replace(/^[^/]*\/([^-]*)-[^/]*/, "$1");
  books.value = (offered.find(([other]) => other === id) ?? offered.find(([other]) => useCase(other) === useCase(id)))?.[0] ?? "";
}

/** @param {string[]} ids */
function choose(ids) {
  SIDES.forEach((side, i) => {
    const known = [ids[i], ids[1 - i]].find((id) => titles.has(id));
    if (known) select("edition-" + side).value = known.split("/")[0];
    offer(side, titles.has(ids[i]) ? ids[i] : "");
  });
}

const chosen = () => SIDES.map((side) => select("book-" + side).value);

async function update() {
  const ids = chosen();
  const mine = ++turn;
  for (const id of ["failed", "unknown", "equal", "comparison"]) one("#" + id).hidden = true;
  const query = SIDES.flatMap((side, i) => (ids[i] ? `${side}=${ids[i]}` : [])).join("&");
  history.replaceState(null, "", location.pathname + (query && "?" + query));
  if (ids.includes("")) return;
  const books = await Promise.all(ids.map(loadBook)).catch(() => undefined);
  if (mine !== turn) return;
  if (books) draw(books[0], books[1]);
  else one("#failed").hidden = false;
}

/** @param {Book} a @param {Book} b */
function draw(a, b) {
  const rows = compare(a.rows, b.rows).flatMap((pair) => drawPair(pair, 0, a, b));
  one("#pairs tbody").replaceChildren(...rows);
  for (const state of ["changed", "added", "removed", "unclear", "renamed"]) {
    one(`#count-${state} strong`).textContent = String(rows.filter((row) => row.matches(`.counts.${state}`)).length);
  }
  [a, b].forEach((book, i) => {
    for (const head of document.querySelectorAll(".side-" + SIDES[i])) head.replaceChildren(make("a", { href: book.page }, book.title));
  });
  const redefined = [...b.conditions.values()].flatMap((after) => {
    const before = a.conditions.get(after.number);
    if (!before || before.meaning === after.meaning || before.damaged || after.damaged) return [];
    return make("tr", {}, make("td", {}, make("a", { href: `${b.page}#${after.anchor}` }, `[${after.number}]`)),
      make("td", {}, ...sentence(before)), make("td", {}, ...sentence(after)));
  });
  one("#redefined tbody").replaceChildren(...redefined);
  one("#redefined").hidden = redefined.length === 0;
  one("#equal").hidden = !!document.querySelector("#pairs :is(.changed, .added, .removed, .unclear)");
  one("#comparison").hidden = false;
}

/**
 * @param {Pair} pair @param {number} depth @param {Book} a @param {Book} b
 * @returns {HTMLTableRowElement[]}
 */
function drawPair({ before, after, state, counts, inside }, depth, a, b) {
  const row = /** @type {Row} */ (after ?? before);
  const bare = row.kind === 3 && !before?.status && !after?.status;
  const rest = inside.flatMap((pair) => drawPair(pair, bare ? depth : depth + 1, a, b));
  if (row.kind === 3) for (const code of rest) code.cells[0].prepend(row.label + " ");
  // An element that is only its codes needs no line of its own.
  if (bare && rest.length > 0) return rest;

  const calm = state === "same" && rest.every((inner) => inner.classList.contains("calm"));
  const labels = [before, after].flatMap((side) => (side ? [(side.position ? `#${side.position} ` : "") + side.label] : []));
  const label = row.kind === 4 && state !== "same" ? [...new Set(labels)].join(" → ") : (labels.at(-1) ?? "");
  const line = make("tr", { className: [state, counts ? "counts" : "", calm ? "calm" : "", row.kind < 3 ? "head" : ""].join(" ") },
    make("td", {}, label), make("td", {}, document.querySelector(`#count-${state} .badge`)?.cloneNode(true) ?? ""),
    drawSide(before, a, state), drawSide(after, b, state));
  line.style.setProperty("--d", String(depth));
  return [line, ...rest];
}

/** @param {Row | undefined} row @param {Book} book @param {string} state */
function drawSide(row, book, state) {
  if (!row) return make("td", {});
  const status = row.status ?? "";
  const numbers = state === "same" || state === "renamed" ? [] : (status.match(/(?<=\[)(\d+P|\w+)/g) ?? []);
  const conditions = [...new Set(numbers)].flatMap((number) => book.conditions.get(number) ?? []);
  return make("td", {}, make("a", { href: `${book.page}#${row.anchor}` }, row.name || row.label), " ", make("strong", {}, status),
    ...conditions.map((c) => make("p", {}, `[${c.number}] `, ...sentence(c))));
}

/** @param {Condition} condition */
function sentence({ de, en }) {
  return [make("span", { className: "de" }, de), make("span", { className: "en" }, en || de)];
}

async function start() {
  const differences = /** @type {HTMLInputElement} */ (one("[name=differences]"));
  const narrow = () => one("#pairs").classList.toggle("differences", differences.checked);
  differences.addEventListener("change", narrow);
  narrow();
  titles = new Map(await load("books.json"));
  const given = SIDES.map((side) => new URLSearchParams(location.search).get(side) ?? "");
  choose(given);
  SIDES.forEach((side, i) => {
    select("book-" + side).addEventListener("change", update);
    select("edition-" + side).addEventListener("change", () => (offer(side, chosen()[i] || chosen()[1 - i]), update()));
  });
  one("#swap").addEventListener("click", () => (choose(chosen().reverse()), update()));
  if (given.some((id) => id && !titles.has(id))) one("#unknown").hidden = false;
  else await update();
}

start().catch(() => (one("#failed").hidden = false));

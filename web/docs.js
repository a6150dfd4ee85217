// What every page of the documentation needs: editions' ages by the reader's clock, and the list filter.
import { mentions, noteFilter, terms } from "./docs-words.js";

/** @param {string} selector */
const all = (selector) => [.../** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll(selector))];

const today = new Date().toLocaleDateString("sv", { timeZone: "Europe/Berlin" });
for (const element of all(".during")) {
  const { from = "", until = "9999" } = element.dataset;
  element.hidden = today < from || today >= until;
}

const bar = document.getElementById("filter");
if (bar) filterList(bar);

/**
 * Filters the elements of class "item". The filter stands in the address, so it can be linked to.
 * @param {HTMLElement} bar
 */
function filterList(bar) {
  const controls = /** @type {(HTMLInputElement | HTMLSelectElement)[]} */ (all("#filter [name]"));
  const items = all("main .item");

  function apply() {
    const chosen = Object.fromEntries(controls.filter((c) => c.value).map((c) => [c.name, c.value]));
    const { q = "", ...choices } = chosen;
    const wanted = terms(q);
    for (const item of items) item.hidden = !(fits(item, choices) && mentions(item, wanted));
    for (const group of all(".items")) group.hidden = !group.querySelector(".item:not([hidden])");
    const shown = items.filter((item) => !item.hidden).length;
    all("#no-rows")[0].hidden = shown > 0;
    all("#filter output")[0].textContent = shown < items.length ? `${shown} / ${items.length}` : "";
    noteFilter(controls);
    const query = new URLSearchParams(chosen).toString();
    history.replaceState(null, "", location.pathname + (query && "?" + query) + location.hash);
  }

  const given = new URLSearchParams(location.search);
  for (const control of controls) control.value = given.get(control.name) ?? "";
  if (given.size > 0) apply();
  bar.addEventListener("input", apply);
  document.addEventListener("ahbcheck:settings", () => controls.some((control) => control.value) && apply());
  addEventListener("hashchange", () => {
    const target = document.querySelector(".item[hidden]:target");
    if (!target) return;
    for (const control of controls) control.value = "";
    apply();
    target.scrollIntoView();
  });
}

/**
 * An item may have several values, as a book has several directions. They must fit at the same position.
 * The value "*" fits all, as a book for both Sparten does.
 * @param {HTMLElement} item
 * @param {Record<string, string>} choices
 */
function fits(item, choices) {
  const tests = Object.entries(choices).map(([name, value]) => {
    const values = (item.dataset[name] ?? item.parentElement?.dataset[name] ?? "").split("|");
    return values.map((one) => one === value || one === "*");
  });
  const longest = Math.max(1, ...tests.map((test) => test.length));
  return Array.from({ length: longest }).some((_, i) => tests.every((test) => test[i] ?? test[0]));
}

// Reads search entries from the open page. The index lists a row once for all books, so it lacks most of this one's.

/** @import {Entry} from "./search-index.js" */

/** The ranks of app/ui/docs/search.go. */
const [CODE, CONDITION, ELEMENT, SEGMENT] = [0, 1, 2, 3];

/**
 * @param {string} page its path from the site's root
 * @param {number} place
 */
export function entriesOfPage(page, place) {
  /** @type {Entry[]} */
  const entries = [];
  /** @param {number} rank @param {string} key @param {Node | null} name @param {string} anchor @param {string} [segment] */
  const add = (rank, key, name, anchor, segment) => {
    const [de, en] = ["de", "en"].map((language) => [key, wordsIn(name, language), segment && `(${segment})`].filter(Boolean).join(" "));
    entries.push([rank, key, de, en, place, `${page}#${anchor}`]);
  };

  let segment = "";
  for (const body of /** @type {NodeListOf<HTMLTableSectionElement>} */ (document.querySelectorAll("table.tree tbody:is(.s, .e)"))) {
    const [first] = body.rows;
    const label = wordsIn(first.cells[0], "de");
    if (body.matches(".s")) {
      segment = label;
      for (const key of body.dataset.keys?.split(" ") ?? [label]) add(SEGMENT, key, first.cells[1], first.id);
      continue;
    }
    // An element that is only its codes has no name, and its anchor is that of the tbody.
    add(ELEMENT, label.split("#")[0], body.id ? null : first.cells[2], body.id || first.id, segment);
    for (const row of body.rows) {
      const code = wordsIn(row.cells[1], "de");
      // The book's own PID and the name of a tree are searched for their pages.
      if (code && !page.endsWith(`/${code}/`) && !code.includes("_")) add(CODE, code, row.cells[2], row.id, segment);
    }
  }
  for (const condition of document.querySelectorAll(".condition[id]")) {
    add(CONDITION, wordsIn(condition.querySelector(".number"), "de"), condition.querySelector(".says"), condition.id);
  }
  for (const row of /** @type {NodeListOf<HTMLTableRowElement>} */ (document.querySelectorAll("table.decision tr[id]"))) {
    add(CODE, wordsIn(row.cells[0], "de"), row.querySelector("p [lang=de]"), row.id);
  }
  for (const step of document.querySelectorAll(".chart > li")) {
    add(CONDITION, wordsIn(step.querySelector(".number"), "de"), step.querySelector(".box p:last-child"), step.id);
  }
  return entries;
}

/** The words of a name in one language, without the notes and links beside it. @param {Node | null} name @param {string} language */
function wordsIn(name, language) {
  const aside = `p, .to-mig, .to-list, .readers, .${language === "de" ? "en" : "de"}`;
  /** @param {Node} node @returns {string} */
  const text = (node) => (node instanceof Element ? (node.matches(aside) ? "" : inside(node)) : (node.textContent ?? ""));
  /** @param {Node} node */
  const inside = (node) => [...node.childNodes].map(text).join("");
  return name ? inside(name).trim() : "";
}

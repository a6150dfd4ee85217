// Words as people type them, and as they go into a page.

/**
 * Folds case and umlauts, so that "Zählpunkt", "zaehlpunkt" and "zahlpunkt" are one word. So are "E_0623" and "E0623".
 * @param {string} words
 */
export function fold(words) {
  return words.toLowerCase().normalize("NFD").replace(/[\u0300-\u036f\u00ad_]/g, "").replace(/ß/g, "ss").replace(/([aou])e/g, "$1");
}

/** @param {string} query */
export function terms(query) {
  return fold(query).split(/\s+/).filter(Boolean);
}

/**
 * The text of an element in the reader's language. The page holds the other one too, hidden.
 * @param {Node | null | undefined} node
 * @returns {string}
 */
export function shownText(node) {
  if (!(node instanceof Element)) return node?.textContent ?? "";
  if (node.classList.contains(document.documentElement.lang === "en" ? "de" : "en")) return "";
  return [...node.childNodes].map(shownText).join("") + (node.matches("td, th, p, div, dt, dd") ? " " : "");
}

/** @type {WeakMap<Element, string>} */
let folded = new WeakMap();
document.addEventListener("ahbcheck:settings", () => (folded = new WeakMap()));

/**
 * Reports whether an element's text holds all terms.
 * @param {Element} element
 * @param {string[]} wanted
 */
export function mentions(element, wanted) {
  if (wanted.length === 0) return true;
  const words = folded.get(element) ?? fold(shownText(element));
  folded.set(element, words);
  return wanted.every((term) => words.includes(term));
}

/**
 * Says on paper, where there is no toolbar, why rows are missing.
 * @param {(HTMLInputElement | HTMLSelectElement)[]} controls
 * @param {boolean} partlyFolded
 */
export function noteFilter(controls, partlyFolded = false) {
  const settings = controls.flatMap((control) => {
    if (control instanceof HTMLSelectElement) return control.value ? `${control.ariaLabel}: ${control.selectedOptions[0].text}` : [];
    if (control.type === "checkbox") return control.checked ? shownText(control.parentElement) : [];
    return control.value.trim() ? `${control.ariaLabel}: "${control.value.trim()}"` : [];
  });
  const [notice, output, folds] = ["", "output", ".folded"].map((part) => /** @type {HTMLElement} */ (document.querySelector("#filtered " + part)));
  output.textContent = settings.join(" · ") + (partlyFolded && settings.length > 0 ? " · " : "");
  folds.hidden = !partlyFolded;
  notice.hidden = settings.length === 0 && !partlyFolded;
}

/**
 * Makes an element. Strings become text, never markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {...(Node | string)} content
 */
export function make(tag, properties, ...content) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...content);
  return element;
}

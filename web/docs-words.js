// Words as people type them, and as they go into a page.

/**
 * Folds case and umlauts, so that "Zählpunkt", "zaehlpunkt" and "zahlpunkt" are one word.
 * @param {string} words
 */
export function fold(words) {
  return words.toLowerCase().normalize("NFD").replace(/[\u0300-\u036f\u00ad]/g, "").replace(/ß/g, "ss").replace(/([aou])e/g, "$1");
}

/** @param {string} query */
export function terms(query) {
  return fold(query).split(/\s+/).filter(Boolean);
}

/** @type {WeakMap<Element, string>} */
const folded = new WeakMap();

/**
 * Reports whether an element's text holds all terms.
 * @param {Element} element
 * @param {string[]} wanted
 */
export function mentions(element, wanted) {
  if (wanted.length === 0) return true;
  const words = folded.get(element) ?? fold(element.textContent ?? "");
  folded.set(element, words);
  return wanted.every((term) => words.includes(term));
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

// The page's elements, and what the site generator wrote into them.

/** @param {string} id */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

export const page = byId("validator");

/** The address of the site's root. */
export const root = new URL("./", location.href);

/** Other sites may share the origin, and so may other copies of this one. */
export const storageName = (/** @type {string} */ name) => `ahbcheck:${root.pathname}:${name}`;

export const config = {
  engine: page.dataset.engine ?? "",
  /** Empty if `engine` is the full one already. */
  fullEngine: page.dataset.fullEngine ?? "",
  /** The styles and scripts that load with the full engine. */
  later: page.dataset.later?.match(/\S+/g) ?? [],
  worker: page.dataset.worker ?? "",
  rules: page.dataset.rules ?? "",
  maxBytes: Number(page.dataset.maxBytes),
};

/**
 * The element around an event's target that matches a selector.
 * @param {Event} event
 * @param {string} selector
 */
export const around = (event, selector) =>
  /** @type {HTMLElement | null} */ (event.target instanceof Element ? event.target.closest(selector) : null);

/** Shows one of the notices that need no engine, or with "" none. @param {string} name */
export function trouble(name) {
  for (const notice of page.querySelectorAll("[data-trouble]")) {
    notice.toggleAttribute("hidden", notice.getAttribute("data-trouble") !== name);
  }
}

/** @type {Map<string, string>} */
const shown = new Map();

/**
 * Fills a panel with HTML from the engine, and keeps the focus on the control that had it.
 * @param {string} id
 * @param {string} html
 * @returns {boolean} whether the panel lost the focus
 */
export function fill(id, html) {
  if (shown.get(id) === html) return false;
  shown.set(id, html);
  const panel = byId(id);
  const focused = panel.contains(document.activeElement) ? document.activeElement : null;
  const marked = () => [...panel.querySelectorAll(":not(.codes) > [aria-current]")];
  const where = () => marked().map((element) => element.getAttribute("data-do")).join();
  const before = where();
  panel.innerHTML = html;
  if (where() !== before || id === "reading" || panel.querySelector(".why") !== null) marked().forEach((element) => reveal(element.closest("li") ?? element));
  if (!focused) return false;
  const key = ["id", "data-do", "href"].find((name) => focused.hasAttribute(name));
  const twin = key && panel.querySelector(`[${key}="${CSS.escape(focused.getAttribute(key) ?? "")}"]`);
  if (twin instanceof HTMLElement) twin.focus({ preventScroll: true });
  return !panel.contains(document.activeElement);
}

/** Makes the next fill of a panel take effect, after the shell has changed its content. @param {string} id */
export const invalidate = (id) => shown.delete(id);

/** Scrolls an element's own pane to it, and never the window. @param {Element} element */
export function reveal(element) {
  let pane = element.parentElement;
  while (pane && getComputedStyle(pane).overflowY !== "auto") pane = pane.parentElement;
  if (!pane) return;
  const [inner, outer] = [element.getBoundingClientRect(), pane.getBoundingClientRect()];
  pane.scrollTop += Math.min(inner.top - outer.top, Math.max(inner.bottom - outer.bottom, 0));
  pane.scrollLeft += Math.min(inner.left - outer.left, Math.max(inner.right - outer.right, 0));
}

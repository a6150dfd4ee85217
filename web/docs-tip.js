// Pointing at a condition, or moving the focus to it, shows its sentence and lights up what it looks at.
import { make } from "./docs-words.js";

const tip = make("div", { id: "tip", role: "tooltip", hidden: true });
document.querySelector("main")?.append(tip);

/** @type {HTMLAnchorElement | null} */
let current = null;

/** @param {EventTarget | null} target */
function point(target) {
  const ref = /** @type {HTMLAnchorElement | null} */ (target instanceof Element ? target.closest("a.ref") : null);
  if (ref === current) return;
  for (const row of document.querySelectorAll(".tree .lit")) row.classList.remove("lit");
  current?.removeAttribute("aria-describedby");
  current = ref;
  const definition = ref && document.getElementById(ref.hash.slice(1));
  tip.hidden = !definition;
  if (!ref || !definition) return;

  // In a status, the link knows what the condition reads from that row; elsewhere all uses count.
  const reads = [.../** @type {NodeListOf<HTMLAnchorElement>} */ (definition.querySelectorAll(".reads a"))]
    .filter((link) => !ref.dataset.reads || ref.dataset.reads.split(" ").includes(link.hash.slice(1)));
  for (const link of reads) document.getElementById(link.hash.slice(1))?.classList.add("lit");
  tip.replaceChildren(...describe(definition, reads));
  ref.setAttribute("aria-describedby", tip.id);
  place(ref.getBoundingClientRect());
}

/** @param {Element} definition @param {HTMLAnchorElement[]} reads */
function describe(definition, reads) {
  /** @param {Element} of @param {string} selector */
  const copy = (of, selector) => [...(of.querySelector(selector)?.cloneNode(true).childNodes ?? [])];
  const prerequisites = [.../** @type {NodeListOf<HTMLAnchorElement>} */ (definition.querySelectorAll(".says a"))]
    .flatMap((link) => document.getElementById(link.hash.slice(1)) ?? []);
  const lines = [definition, ...prerequisites].map((of) =>
    make("p", {}, make("strong", {}, ...copy(of, ".number")), " ", of.querySelector(".badge")?.cloneNode(true) ?? "", " ", ...copy(of, ".says")));
  const labels = [...new Set(reads.map((link) => link.textContent))].join(", ");
  if (labels) lines.push(make("p", { className: "looks" }, ...copy(definition, ".reads dt"), " " + labels));
  return lines;
}

/** @param {DOMRect} box */
function place(box) {
  const gap = 6;
  const fitsBelow = box.bottom + gap + tip.offsetHeight < innerHeight;
  tip.style.left = Math.max(gap, Math.min(box.left, document.documentElement.clientWidth - tip.offsetWidth - gap)) + "px";
  tip.style.top = (fitsBelow ? box.bottom + gap : box.top - gap - tip.offsetHeight) + "px";
}

// Not "mouseover": that also fires when the page scrolls under a mouse at rest, and would take the tip from the keyboard's link.
document.addEventListener("mousemove", (event) => point(event.target));
document.addEventListener("focusin", (event) => point(event.target));
document.addEventListener("keydown", (event) => event.key === "Escape" && point(null));
addEventListener("hashchange", () => point(null));
addEventListener("scroll", () => current && place(current.getBoundingClientRect()), { passive: true });

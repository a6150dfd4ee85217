// Walks a decision tree: asks the chart's questions one by one, and marks the way in it.
// The answers stand in the address (?way=1.0.1), each by its place under its question.
import { make } from "./docs-words.js";

/** @param {string} id */
const part = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
/** @param {Element} of @param {string} selector */
const copy = (of, selector) => /** @type {HTMLElement} */ (of.querySelector(selector)?.cloneNode(true));
/** @param {Element} step */
const answersOf = (step) => [.../** @type {NodeListOf<HTMLElement>} */ (step.querySelectorAll(".answer"))];

const chart = /** @type {HTMLElement} */ (document.querySelector(".chart"));
/** @type {HTMLElement[]} the answers given, as lines of the chart */
let way = [];

/** The step that is to be answered, or null at the end. */
function current() {
  return way.length === 0 ? chart.firstElementChild : document.getElementById(way[way.length - 1].dataset.next ?? "");
}

/** @param {HTMLElement} answer */
const stepOf = (answer) => /** @type {HTMLElement} */ (answer.parentElement);

/** @param {HTMLElement[]} answers */
function go(answers) {
  way = answers;
  const places = way.map((answer) => answersOf(stepOf(answer)).indexOf(answer)).join(".");
  history.replaceState(null, "", location.pathname + (places && "?way=" + places));
  draw();
  // Beside the chart the panel stays in view, so the chart can follow. Above it, the panel would scroll away.
  const beside = getComputedStyle(part("walk")).position === "sticky";
  (beside ? (current() ?? way[way.length - 1]) : part("walk-now")).scrollIntoView({ block: "nearest" });
  part("walk-now").focus({ preventScroll: true });
}

function draw() {
  const step = current();
  for (const marked of chart.querySelectorAll(".taken, .current")) marked.classList.remove("taken", "current");
  for (const answer of way) for (const element of [answer, stepOf(answer)]) element.classList.add("taken");
  step?.classList.add("current");

  part("walk-question").replaceChildren(...(step ? [copy(step, ".box")] : []));
  part("walk-answers").replaceChildren(...(step ? answerButtons(step) : []));
  part("walk-end").hidden = !!step;
  // A tree may give a code and go on, and may come by the same code again for each position.
  part("walk-results").replaceChildren(...[...new Set(way)].filter((answer) => answer.querySelector(".result:not(.end)")).map(result));
  part("walk-trail").replaceChildren(...way.map(trailItem));
  for (const id of ["walk-back", "walk-again", "walk-trail"]) part(id).hidden = way.length === 0;
}

/** @param {Element} step */
function answerButtons(step) {
  /** @param {Element} answer */
  const word = (answer) => answer.querySelector(".word")?.textContent ?? "";
  // The chart orders answers by where they lead. Here "ja" always comes before "nein".
  const answers = answersOf(step).sort((a, b) => word(a).localeCompare(word(b)));
  return answers.map((answer) => {
    const ambiguous = answers.some((other) => other !== answer && word(other) === word(answer));
    const detail = ambiguous ? (answer.querySelector(".result p")?.textContent ?? "") : "";
    return make("button", { type: "button", onclick: () => go([...way, answer]) }, copy(answer, ".word"), detail && " " + detail);
  });
}

/** Writes a code as it is sent. @param {HTMLElement} answer */
function result(answer) {
  const box = copy(answer, ".result");
  box.querySelector(".code")?.append(":" + part("walk").dataset.tree);
  return box;
}

/** @param {HTMLElement} answer @param {number} position */
function trailItem(answer, position) {
  const step = stepOf(answer);
  const question = `${step.querySelector(".number")?.textContent} ${step.querySelector(".box p:last-child")?.textContent}`;
  return make("li", {}, make("button", { type: "button", className: "quiet", onclick: () => go(way.slice(0, position)) },
    make("span", {}, question), copy(answer, ".word")));
}

for (const place of new URLSearchParams(location.search).get("way")?.match(/\d+/g) ?? []) {
  const step = current();
  const answer = step && answersOf(step)[Number(place)];
  if (!answer) break;
  way.push(answer);
}
draw();
part("walk-back").addEventListener("click", () => go(way.slice(0, -1)));
part("walk-again").addEventListener("click", () => go([]));
// With a pointer, the question at hand can also be answered in the chart.
chart.addEventListener("click", ({ target }) => {
  const answer = target instanceof Element && target.closest(".current .word")?.closest(".answer");
  if (answer instanceof HTMLElement) go([...way, answer]);
});

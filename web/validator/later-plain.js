// Where the plain view (app/ui/validator/view_plain.go) is scrolled to.
import { around, byId, page, reveal } from "./page.js";

const side = byId("side");
/** The file whose plain view is drawn. @type {string | null | undefined} */
let shown;

// Another file starts at its headline. If the line with the caret lies further down, it starts at that line's card.
new MutationObserver(() => {
  const before = shown;
  shown = side.querySelector(".plain-view")?.getAttribute("data-file");
  if (!shown || shown === before) return;
  side.scrollTop = 0;
  const line = side.querySelector("[aria-current]");
  const pane = side.getBoundingClientRect();
  if (!line || line.getBoundingClientRect().bottom <= pane.bottom) return;
  side.scrollTop = (line.closest(".card, tbody") ?? line).getBoundingClientRect().top - pane.top;
  reveal(line);
}).observe(side, { childList: true });

// Each long list has a pager above and below. Whoever turns the page at its end goes on at the top.
page.addEventListener("click", (event) => {
  const turn = around(event, ".plain-view .pager button:not([aria-disabled])");
  if (turn) document.getElementById(turn.id.replace("-end-", "-top-"))?.focus();
});

// The plain view has a pager above and below each long list. Whoever turns the page at its end goes on at the top.
import { around, page } from "./page.js";

page.addEventListener("click", (event) => {
  const turn = around(event, ".plain-view .pager button:not([aria-disabled])");
  if (turn) document.getElementById(turn.id.replace("-end-", "-top-"))?.focus();
});

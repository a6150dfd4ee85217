// Printing gives the report, also from the browser's own menu. That does not wait for the engine, so the report
// is made ahead, when the user pauses (app/ui/validator/paper.go).
import { files } from "./files.js";
import { link } from "./link.js";
import { byId, fill, page } from "./page.js";

/** The last report, and the revision of the files for which it is known to hold; -1 if it does not. */
let [report, revision] = ["", -1];
let timer = 0;
/** Stays set if the work was cancelled or killed the worker, so that it does not start again by itself. */
let asked = false;
/** The report was made just now, for the page's own Print. */
let printing = false;

/** Large files get a longer pause, in milliseconds, since typing would have to wait for their report. */
const pause = () => Math.min(300 + [...files.values()].reduce((size, file) => size + file.bytes.length, 0) / 1000, 3000);

function ask() {
  if (!link.settled) return; // the next frame brings a new try
  asked = true;
  link.send("paper");
}

/**
 * Takes a report from a frame, asks for one if that is due, and prints if the frame says so.
 * @param {Frame} frame
 * @param {boolean} stale
 */
export function followPaper(frame, stale) {
  const { paper } = frame.panels;
  if (paper !== undefined) [report, asked] = [paper, false];
  printing = frame.next === "print";
  revision = frame.printable && !stale ? link.revision : -1;
  page.toggleAttribute("data-printable", revision >= 0);
  if (!frame.file) report = "";
  clearTimeout(timer);
  const possible = frame.file && !frame.handover && !frame.more;
  if (possible && !frame.printable && !asked) timer = setTimeout(ask, pause());
  if (printing) print();
}

addEventListener("beforeprint", () => {
  if (page.dataset.state === "start") return;
  const current = printing || (revision === link.revision && !page.matches("[data-busy], [data-outdated]"));
  fill("paper", current ? report : byId("paper-awaited").innerHTML);
  if (!current && !page.matches("[data-running=lean]")) ask();
});

addEventListener("afterprint", () => fill("paper", ""));

// Scrolling. Only the rows in view exist; the sheet behind them has the height of all.
import { action, link } from "./link.js";
import { byId } from "./page.js";

/** As --row in validator.css. */
const ROW = 20;
/** Browsers bound an element's height; a longer file scrolls faster than its scrollbar. */
const TALLEST = 15_000_000;
/** The view is asked for anew after this many rows; the engine draws more than that beyond each edge. */
const SLACK = 10;

const [editor, sheet, lines, input] = ["editor", "sheet", "lines", "line"].map(byId);
let [rows, first, caretRow] = [0, 0, 0];
let asked = { top: 0, tall: 60 };

/** How many rows fit in the view. */
export const visibleRows = () => Math.floor(editor.clientHeight / ROW);

/** Pixels of rows for each pixel of scrolling. */
function scale() {
  return rows * ROW > TALLEST ? (rows * ROW - editor.clientHeight) / (TALLEST - editor.clientHeight) : 1;
}

const topRow = () => (editor.scrollTop * scale()) / ROW;

/** @param {number} row */
const yOf = (row) => Math.round(editor.scrollTop + (row - topRow()) * ROW);

/** The row at a height in the window. @param {number} y */
export const rowAt = (y) => Math.max(Math.floor(topRow() + (y - editor.getBoundingClientRect().top - editor.clientTop) / ROW), 0);

function position() {
  lines.style.top = `${yOf(first)}px`;
  input.style.top = `${Math.min(Math.max(yOf(caretRow), 0), Math.min(rows * ROW, TALLEST) - ROW)}px`;
}

function follow() {
  position();
  const [top, tall] = [Math.floor(topRow()), visibleRows() + 2];
  if (rows > 0 && (Math.abs(top - asked.top) >= SLACK || tall !== asked.tall)) {
    asked = { top, tall };
    link.send(action("view", top, tall));
  }
}

/** Scrolls to the caret's row: by as little as possible if it is near, else to put it in the upper part. */
export function revealCaret() {
  const [top, tall] = [topRow(), editor.clientHeight / ROW];
  let target = Math.min(Math.max(top, caretRow + 3 - tall), caretRow - 2);
  if (caretRow < top - 3 || caretRow > top + tall + 3) target = Math.round(caretRow - tall / 3);
  editor.scrollTop = (target * ROW) / scale();
  follow();
}

/** In a narrow window the panes stack, and the page itself must scroll to show the caret's row. */
export function revealInWindow() {
  const { top, bottom } = input.getBoundingClientRect();
  const [from, height] = [visualViewport?.offsetTop ?? 0, visualViewport?.height ?? innerHeight];
  scrollBy({ top: Math.min(top - from - ROW, Math.max(bottom + ROW - from - height, 0)), behavior: "instant" });
}

/**
 * Takes the layout of a frame whose rows are drawn.
 * @param {Frame} frame
 * @param {boolean} opened it shows another file, or comes from another worker
 */
export function layOut(frame, opened) {
  [rows, first, caretRow] = [frame.rows, frame.first, frame.line?.row ?? 0];
  sheet.style.height = `${Math.min(rows * ROW, TALLEST)}px`;
  sheet.style.setProperty("--digits", String(Math.max(String(rows).length, 3)));
  if (opened) {
    asked = { top: 0, tall: 0 };
    editor.scrollTo(0, 0);
  }
  // The engine draws around a caret that has moved, wherever the view was.
  const drawn = lines.childElementCount;
  if (frame.moved || first > topRow() || first + drawn < Math.min(topRow() + visibleRows(), rows)) asked.top = -SLACK;
  if (frame.moved) revealCaret();
  else follow();
}

editor.addEventListener("scroll", follow, { passive: true });
new ResizeObserver(follow).observe(editor);

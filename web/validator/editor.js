// Editing. The row with the caret lies under a transparent input, which gives it the browser's own caret,
// selection and input methods. Each change there becomes a change of bytes at once; the engine follows.
import { encode } from "./encoding.js";
import { files } from "./files.js";
import { action, link } from "./link.js";
import { byId, fill, invalidate } from "./page.js";
import { layOut, revealCaret } from "./viewport.js";

export const input = /** @type {HTMLInputElement} */ (byId("line"));

/** What the engine last drew, with the typing since. */
export const state = {
  file: 0,
  encoding: "latin1",
  /** @type {Line | undefined} */
  line: undefined,
  /** The caret is on its way to another row, and keys must wait for it. */
  travelling: false,
};

/** What was typed while the caret travelled. @type {(() => void)[]} */
let waiting = [];
let [edited, reported, timer] = [false, -1, 0];

export const openFile = () => files.get(state.file);

const caretColumn = () => (input.selectionDirection === "backward" ? input.selectionStart : input.selectionEnd) ?? 0;

/** The place in the file of a column of the input. @param {number} column */
export const offsetOf = (column) => (state.line?.sizes ?? []).slice(0, column).reduce((sum, size) => sum + size, state.line?.offset ?? 0);

export const rowsSelected = () => state.line !== undefined && state.line.from < state.line.to;

/** Does something now, or when the caret has arrived. @param {() => void} work */
export function whenArrived(work) {
  if (state.travelling) waiting.push(work);
  else work();
}

/** Sends actions that move the caret. @param {string[]} actions */
export function travel(...actions) {
  state.travelling = true;
  link.send(...actions);
}

/** The engine must hear of the typing before any other action. */
link.prelude = () => {
  if (!edited) return [];
  clearTimeout(timer);
  edited = false;
  return ["edited", caretAction()];
};

link.onRestart = () => {
  [state.travelling, waiting, edited, drawn] = [false, [], false, 0];
};

function caretAction() {
  reported = caretColumn();
  return action("caret", offsetOf(reported), reported);
}

/**
 * Changes the file other than by typing, and lets the engine find the caret's row.
 * @param {Frame["edits"]} edits
 * @param {number} [caret] afterwards; by default after the first edit
 */
export function edit(edits, caret) {
  const splices = edits.map(({ offset, length, text }) => ({ offset, length, bytes: encode(text, state.encoding) }));
  openFile()?.change(splices, offsetOf(caretColumn()), false);
  changed(caret ?? splices[0].offset + splices[0].bytes.length, edits[0].text !== "");
}

/** @param {"undo" | "redo"} direction */
export function history(direction) {
  const caret = openFile()?.travel(direction, offsetOf(caretColumn()));
  if (caret !== undefined) changed(caret, false);
}

/**
 * @param {number} caret
 * @param {boolean} afterText the caret belongs to the row of the character before it
 */
export function changed(caret, afterText) {
  link.revision++;
  edited = false;
  showHistory();
  travel("edited", action("caret", caret, Number(afterText)), "reveal");
}

function showHistory() {
  const file = openFile();
  document.querySelector("[data-command=undo]")?.toggleAttribute("disabled", !file?.canUndo);
  document.querySelector("[data-command=redo]")?.toggleAttribute("disabled", !file?.canRedo);
}

/** Types into the input as the user would. @param {string} text */
export function type(text) {
  input.setRangeText(text, input.selectionStart ?? 0, input.selectionEnd ?? 0, "end");
  typed();
}

/** Carries the difference between the input and its row over to the file. */
export function typed() {
  const [file, line] = [openFile(), state.line];
  if (!file || !line || input.value === line.text) return;
  if (line.empty) begin(line);
  const [old, now] = [line.text, input.value];
  let [head, tail] = [0, 0];
  while (head < old.length && head < caretColumn() && old[head] === now[head]) head++;
  if (line.sizes[head] === 0) head--;
  while (tail < Math.min(old.length, now.length) - head && old.at(-1 - tail) === now.at(-1 - tail)) tail++;
  if (line.sizes[old.length - tail] === 0) tail--;

  const text = now.slice(head, now.length - tail);
  const pieces = [...text].map((char) => ({ char, bytes: encode(char, state.encoding) }));
  const offset = offsetOf(head);
  const bytes = Uint8Array.from(pieces.flatMap((piece) => [...piece.bytes]));
  file.change([{ offset, length: offsetOf(old.length - tail) - offset, bytes }], offset, true);
  const sizes = pieces.flatMap(({ char, bytes }) => (char.length > 1 ? [bytes.length, 0] : [bytes.length]));
  line.sizes = [...line.sizes.slice(0, head), ...sizes, ...line.sizes.slice(old.length - tail)];
  line.text = now;
  repaint(head, old.length - tail, text);

  link.revision++;
  edited = true;
  showHistory();
  revealCaret();
  clearTimeout(timer);
  // Half a tag would be read as the end of the segment above, and the caret would jump there.
  if (line.segment && /^[A-Za-z]{0,3}\W?$/.test(now) && !/^[A-Z]{3}\W$/.test(now)) return;
  timer = setTimeout(() => link.send("reveal"), Math.min(40 + file.bytes.length / 10_000, 600));
}

/** Makes room for the segment that the user starts on an empty line, and ends it. @param {Line} line */
function begin(line) {
  const lineBreak = encode(line.lineBreak, state.encoding);
  const file = openFile();
  if (file?.bytes.length) file.change([{ offset: line.offset, length: 0, bytes: lineBreak }], line.offset, true);
  if (!line.above) line.offset += lineBreak.length;
  line.empty = false;
  if (!input.value.endsWith(line.terminator)) {
    const column = caretColumn();
    input.value += line.terminator;
    input.setSelectionRange(column, column);
  }
  codeOfRow()?.replaceChildren();
}

const codeOfRow = () => byId("lines").querySelector(".current code");

/**
 * Shows a change in the coloured row before the engine has drawn it.
 * @param {number} from
 * @param {number} to
 * @param {string} text
 */
function repaint(from, to, text) {
  invalidate("lines");
  fit();
  const code = codeOfRow();
  if (!code) return;
  const walker = document.createTreeWalker(code, NodeFilter.SHOW_TEXT);
  let rest = text;
  for (let at = 0, node; (node = /** @type {Text | null} */ (walker.nextNode())); ) {
    const [start, end] = [at, (at += node.length)];
    if (end < from || start > to) continue;
    node.replaceData(Math.max(from - start, 0), Math.min(to, end) - Math.max(from, start), rest);
    rest = "";
  }
  code.append(rest);
}

const fit = () => input.style.setProperty("--length", String(input.value.length));

/** The file whose rows this worker has drawn. */
let drawn = 0;

/** Shows the rows of a frame that is not stale. @param {Frame} frame */
export function showRows(frame) {
  const { line } = frame;
  const opened = frame.file !== drawn;
  Object.assign(state, { file: (drawn = frame.file), encoding: frame.encoding });
  fill("lines", frame.panels.lines ?? "");
  if (line) {
    const same = !opened && line.offset === state.line?.offset && line.text === input.value;
    if (!same) input.value = line.text;
    if (!same || (frame.moved && state.travelling)) input.setSelectionRange((reported = line.column), line.column);
    input.style.setProperty("--depth", String(line.depth));
    input.setAttribute("aria-label", line.label.trim() || "Text");
    if (byId("line-findings").textContent !== line.description) byId("line-findings").textContent = line.description;
    fit();
  }
  state.line = line;
  showHistory();
  if (link.settled) state.travelling = false;
  layOut(frame, opened);
  if (frame.moved) revealColumn();
  while (!state.travelling && waiting.length > 0) waiting.shift()?.();
}

/** The width of one character. */
export const pitch = () => byId("ruler").getBoundingClientRect().width / 100;

function revealColumn() {
  const editor = byId("editor");
  const x = input.offsetLeft + caretColumn() * pitch();
  if (x < editor.scrollLeft + input.offsetLeft || x > editor.scrollLeft + editor.clientWidth - 30) {
    editor.scrollLeft = x < editor.clientWidth - 30 ? 0 : x - editor.clientWidth / 2;
  }
}

input.addEventListener("input", typed);

document.addEventListener("selectionchange", () => {
  const moved = document.activeElement === input && caretColumn() !== reported;
  if (moved && !edited && !state.travelling && !rowsSelected()) link.send(caretAction());
});

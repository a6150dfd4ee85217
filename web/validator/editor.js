// Editing. The row with the caret lies under a transparent input, which gives it the browser's own caret,
// selection and input methods. Each change there becomes a change of bytes at once; the engine follows.
import { encode, sizesAt } from "./encoding.js";
import { files } from "./files.js";
import { action, link } from "./link.js";
import { byId, fill, invalidate, page } from "./page.js";
import { layOut, revealCaret, revealInWindow } from "./viewport.js";

export const input = /** @type {HTMLInputElement} */ (byId("line"));

/** What the engine last drew, with the typing since. */
export const state = {
  file: 0,
  /** @type {Line | undefined} */
  line: undefined,
  /** The caret is on its way to another row, and keys must wait for it. */
  travelling: false,
  /** Called after each change of a file. */
  onChange: () => {},
};

/** A file is checked again after each key. Once that has taken this many milliseconds, only when the keys pause as long. */
const SLOW = 600;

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
  return ["edited", state.line?.empty ? action("draft", state.line.offset, Number(state.line.above)) : caretAction()];
};

link.onRestart = () => {
  [state.travelling, waiting, edited, drawn] = [false, [], false, 0];
};

function caretAction() {
  reported = caretColumn();
  return action("caret", offsetOf(reported), reported);
}

/**
 * Changes the file other than by typing in a row, and lets the engine find the caret's row.
 * @param {Edit[]} edits
 * @param {number} [behind] how many characters of the first edit lie behind the caret afterwards
 */
export function edit(edits, behind = 0) {
  const made = openFile()?.change(edits, { caret: offsetOf(caretColumn()), behind });
  if (made) changed(made.caret, edits[0].text !== "");
}

/** @param {"undo" | "redo"} direction */
export function history(direction) {
  const caret = openFile()?.travel(direction);
  if (caret !== undefined) changed(caret, false);
}

/**
 * @param {number} caret
 * @param {boolean} afterText the caret belongs to the row of the character before it
 */
export function changed(caret, afterText) {
  outdate();
  edited = false;
  travel("edited", action("caret", caret, Number(afterText)), "reveal");
}

/** All that the engine has said, and is about to say, is no longer about the file's bytes. */
function outdate() {
  link.revision++;
  page.toggleAttribute("data-outdated", true);
  state.onChange();
}

/** The selection that the next change of the input replaces, and the kind of keystroke that makes it. */
let coming = { from: 0, to: 0, keystroke: "" };

/** @param {string} keystroke see History.add */
export function expectTyping(keystroke) {
  coming = { from: input.selectionStart ?? 0, to: input.selectionEnd ?? 0, keystroke };
}

/** Types into the input as the user would. @param {string} text @param {string} [keystroke] */
export function type(text, keystroke = "") {
  expectTyping(keystroke);
  input.setRangeText(text, coming.from, coming.to, "end");
  typed();
}

/** Carries the difference between the input and its row over to the file. */
export function typed() {
  const [file, line] = [openFile(), state.line];
  if (!file || !line || input.value === line.text) return;
  const replaced = coming.to - coming.from === line.text.length && line.text.endsWith(line.terminator);
  if (input.value.trim() === "") {
    input.value = "";
  } else if ((line.empty || replaced) && !input.value.endsWith(line.terminator)) {
    const column = caretColumn();
    input.value += line.terminator;
    input.setSelectionRange(column, column);
  }
  if (input.value === line.text) return;
  if (input.value === "") emptyRow(file, line);
  else changeRow(file, line);
  line.text = input.value;
  line.to = line.from;

  outdate();
  edited = true;
  revealCaret();
  clearTimeout(timer);
  if (link.editTook < SLOW) link.send("reveal");
  else timer = setTimeout(() => link.send("reveal"), SLOW);
}

/**
 * Takes a segment's line out of the file. The row stays as an empty line, so that the caret does too.
 * @param {import("./files.js").OpenFile} file
 * @param {Line} line
 */
function emptyRow(file, line) {
  const { from, to, atLineStart } = file.wholeLines(line.offset, offsetOf(line.text.length));
  const { caret } = file.change([{ offset: from, length: to - from, text: "" }], { caret: offsetOf(coming.from) });
  repaint(0, line.text.length, "");
  Object.assign(line, { offset: caret, sizes: [], empty: true, above: atLineStart });
}

/**
 * Writes what differs in a row. On an empty line that is a new segment, which brings its line break.
 * @param {import("./files.js").OpenFile} file
 * @param {Line} line
 */
function changeRow(file, line) {
  const [old, now, { encoding }] = [line.text, input.value, file];
  let [head, tail] = [0, 0];
  while (tail < Math.min(old.length, now.length - caretColumn()) && old.at(-1 - tail) === now.at(-1 - tail)) tail++;
  if (line.sizes[old.length - tail] === 0) tail--;
  while (head < Math.min(old.length, now.length) - tail && old[head] === now[head]) head++;
  if (line.sizes[head] === 0) head--;

  const text = now.slice(head, now.length - tail);
  const lineBreak = line.empty && file.bytes.length > 0 ? line.lineBreak : "";
  const [before, after] = line.above ? ["", lineBreak] : [lineBreak, ""];
  const offset = offsetOf(head);
  const { moved } = file.change([{ offset, length: offsetOf(old.length - tail) - offset, text: before + text + after }], {
    caret: offsetOf(coming.from),
    behind: now.length - tail - caretColumn() + after.length,
    keystroke: coming.keystroke,
    fresh: line.empty || coming.from < coming.to,
  });

  const sizeOf = (/** @type {string} */ piece) => encode(piece, file.encoding).length;
  const sizes = [...text].flatMap((char) => (char.length > 1 ? [sizeOf(char), 0] : [sizeOf(char)]));
  line.offset = moved(line.offset) + sizeOf(before);
  line.sizes = encoding === file.encoding
    ? [...line.sizes.slice(0, head), ...sizes, ...line.sizes.slice(old.length - tail)]
    : sizesAt(file.bytes, file.encoding, line.offset, now.length);
  if (line.empty) codeOfRow()?.replaceChildren();
  line.empty = false;
  repaint(head, old.length - tail, text);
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
  state.file = drawn = frame.file;
  const file = openFile();
  if (file) file.encoding ||= frame.encoding;
  page.removeAttribute("data-outdated");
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
  if (link.settled) state.travelling = false;
  layOut(frame, opened);
  if (frame.moved) revealColumn();
  // A file that was just opened shows its verdict first.
  if (frame.moved && !opened) revealInWindow();
  while (!state.travelling && waiting.length > 0) waiting.shift()?.();
}

/** The width of one character. */
export const pitch = () => byId("ruler").getBoundingClientRect().width / 100;

function revealColumn() {
  const editor = byId("editor");
  const x = input.offsetLeft + caretColumn() * pitch();
  if (x < editor.scrollLeft + 30 || x > editor.scrollLeft + editor.clientWidth - 30) {
    editor.scrollLeft = x < editor.clientWidth - 30 ? 0 : x - editor.clientWidth / 2;
  }
}

input.addEventListener("input", typed);

document.addEventListener("selectionchange", () => {
  const moved = document.activeElement === input && caretColumn() !== reported;
  if (moved) revealColumn();
  if (moved && !edited && !state.travelling && !rowsSelected()) link.send(caretAction());
});

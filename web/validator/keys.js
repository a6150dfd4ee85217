// The keys, the mouse and the clipboard in the editor, where they reach beyond one row.
import { edit, input, offsetOf, openFile, pitch, rowsSelected, state, travel, type, typed, whenArrived } from "./editor.js";
import { decode } from "./encoding.js";
import { action, link } from "./link.js";
import { around, byId } from "./page.js";
import { rowAt, visibleRows } from "./viewport.js";

/** The column that up and down keep, across shorter rows; -1 after any other move. */
let goal = -1;

const start = () => input.selectionStart ?? 0;
const end = () => input.selectionEnd ?? 0;
const collapsed = () => start() === end();

/**
 * What a key does, unless that is what it does in any input.
 * @param {KeyboardEvent} event
 * @returns {(() => void) | undefined}
 */
function commandOf({ key, shiftKey, ctrlKey, metaKey }) {
  const [control, select] = [ctrlKey || metaKey, Number(shiftKey)];
  const rows = { ArrowUp: -1, ArrowDown: 1, PageUp: 1 - visibleRows(), PageDown: visibleRows() - 1 }[key];
  if (rows) return () => travel(action("move", rows, goal < 0 ? (goal = end()) : goal, select));
  if (key !== "Shift") goal = -1;
  if (control && key === "Home") return () => travel(action("row", 0, 0, select));
  if (control && key === "End") return () => travel(action("row", 2 ** 30, -1, select));
  if (control && key === "a" && end() - start() === input.value.length) return () => travel("all");
  if (key === "Enter") return () => travel(action("caret", offsetOf(end()), end()), "enter");
  if (rowsSelected() && ["Escape", "ArrowLeft", "ArrowRight"].includes(key)) return () => travel(action("move", 0, end(), 0));
  if (key === "Backspace" || key === "Delete") return deletion(key === "Delete");
  if (!collapsed() || shiftKey) return undefined;
  if (key === "ArrowLeft" && start() === 0 && state.line?.row) return () => travel("move -1 -1 0");
  if (key === "ArrowRight" && end() === input.value.length) return () => travel("move 1 0 0");
  return undefined;
}

/** Deleting the rest of a segment removes its line. @param {boolean} forward */
function deletion(forward) {
  const { line } = state;
  if (rowsSelected()) return () => travel("delete");
  if (line?.empty) return () => travel(forward ? "move 1 0 0" : "move -1 -1 0");
  if (!line || (input.value !== line.terminator && input.value !== "" && end() - start() < input.value.length)) return undefined;
  return () => {
    const file = openFile();
    let from = line.offset;
    const unit = state.encoding.startsWith("utf-16") ? 2 : 1;
    const before = () => (file && from >= unit ? decode(file.bytes.subarray(from - unit, from), state.encoding) : "");
    for (const char of [...line.lineBreak].reverse()) if (before() === char) from -= unit;
    edit([{ offset: from, length: offsetOf(input.value.length) - from, text: "" }], forward ? from + line.lineBreak.length * unit : Math.max(from - unit, 0));
  };
}

/** Does by hand what the input does for a key, which was held back while the caret travelled. @param {KeyboardEvent} event */
function imitate({ key, shiftKey, ctrlKey, metaKey }) {
  const length = input.value.length;
  const to = { Home: 0, End: length, ArrowLeft: Math.max(start() - 1, 0), ArrowRight: Math.min(end() + 1, length) }[key];
  if (to !== undefined) {
    input.setSelectionRange(shiftKey ? Math.min(to, start()) : to, shiftKey ? Math.max(to, end()) : to);
  } else if (key === "a" && (ctrlKey || metaKey)) {
    input.select();
  } else if (key === "Backspace" || key === "Delete") {
    if (collapsed()) input.setSelectionRange(Math.max(start() - Number(key === "Backspace"), 0), end() + Number(key === "Delete"));
    type("");
  }
}

input.addEventListener("keydown", (event) => {
  if (event.isComposing || event.altKey) return;
  const moving = /^(Arrow|Page|Home$|End$|Enter$|Backspace$|Delete$)/.test(event.key) || (event.key === "a" && (event.ctrlKey || event.metaKey));
  if (state.travelling && moving) {
    event.preventDefault();
    // A key that is held down must not run on after its release.
    if (!event.repeat) whenArrived(() => (commandOf(event) ?? (() => imitate(event)))());
    return;
  }
  const command = commandOf(event);
  if (command) event.preventDefault();
  command?.();
});

/** Puts text in place of the selection. @param {string} text */
export function insert(text) {
  const { line } = state;
  if (!line) return;
  const lines = text.replace(/\r?\n/g, line.lineBreak);
  if (rowsSelected()) {
    edit([{ offset: line.from, length: line.to - line.from, text: lines }]);
  } else if (text === line.terminator && input.value.slice(start()) === text && input.value[start() - 1] !== line.release) {
    input.setSelectionRange(input.value.length, input.value.length);
  } else if (!/[\0-\x1f]/.test(text) && text.length < 1000) {
    type(text);
  } else if (line.empty) {
    edit([{ offset: line.offset, length: 0, text: line.above ? lines.trim() + line.lineBreak : line.lineBreak + lines.trim() }]);
  } else {
    edit([{ offset: offsetOf(start()), length: offsetOf(end()) - offsetOf(start()), text: lines }]);
  }
}

input.addEventListener("beforeinput", (event) => {
  const { data, inputType } = event;
  const special = state.travelling || rowsSelected() || data === state.line?.terminator || /\n/.test(data ?? "");
  if (inputType === "insertText" && data && special) {
    event.preventDefault();
    whenArrived(() => insert(data));
  } else if (state.travelling || inputType.startsWith("history")) {
    event.preventDefault();
  }
});
input.addEventListener("compositionend", typed);

for (const name of /** @type {const} */ (["copy", "cut"])) {
  input.addEventListener(name, (event) => {
    const [file, line] = [openFile(), state.line];
    if (!file || !line || !rowsSelected()) return;
    event.preventDefault();
    event.clipboardData?.setData("text/plain", decode(file.bytes.subarray(line.from, line.to), state.encoding));
    if (name === "cut") travel("delete");
  });
}

/** The column under the mouse, in a row that is drawn. @type {(row: number, x: number) => number} */
function columnAt(row, x) {
  const code = byId("lines").querySelector(`[data-row="${row}"] code`);
  return code ? Math.max(Math.round((x - code.getBoundingClientRect().left) / pitch()), 0) : -1;
}

byId("sheet").addEventListener("mousedown", (event) => {
  if (event.button !== 0) return;
  goal = -1;
  const row = rowAt(event.clientY);
  const column = columnAt(row, event.clientX);
  const native = event.target === input && !rowsSelected();
  if (!native) {
    event.preventDefault();
    input.focus({ preventScroll: true });
    // A click on the number selects the row.
    const selecting = around(event, ".number") && !event.shiftKey ? [action("row", row, 0, 0), action("row", row, 0, 1)] : [];
    travel(...(selecting.length > 0 ? selecting : [action("row", row, column, Number(event.shiftKey))]));
  }
  const dragging = new AbortController();
  let reached = row;
  addEventListener("mouseup", () => dragging.abort(), { signal: dragging.signal });
  addEventListener("mousemove", ({ clientX, clientY }) => {
    const [over, to] = [rowAt(clientY), columnAt(row, clientX)];
    if (over !== reached) {
      travel(action("row", (reached = over), -1, 1));
    } else if (!native && !state.travelling && !rowsSelected() && link.settled) {
      input.setSelectionRange(Math.min(column, to), Math.max(column, to), to < column ? "backward" : "forward");
    }
  }, { signal: dragging.signal });
});

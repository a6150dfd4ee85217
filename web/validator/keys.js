// The keys and the mouse in the editor, where they reach beyond one row.
import { end, insert, removeRows, start } from "./clipboard.js";
import { expectTyping, input, offsetOf, pitch, rowsSelected, state, travel, type, typed, whenArrived } from "./editor.js";
import { action, link } from "./link.js";
import { around, byId } from "./page.js";
import { rowAt, visibleRows } from "./viewport.js";

/** The column that up and down keep, across shorter rows; -1 after any other move. */
let goal = -1;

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
  if (control && key.toLowerCase() === "a" && end() - start() === input.value.length) return () => travel("all");
  if (key === "Enter") return () => travel(action("caret", offsetOf(end()), end()), "enter");
  if (rowsSelected() && ["Escape", "ArrowLeft", "ArrowRight"].includes(key)) return () => travel(action("move", 0, end(), 0));
  if (rowsSelected() && (key === "Home" || key === "End")) return () => travel(action("move", 0, key === "Home" ? 0 : -1, 0));
  if (key === "Backspace" || key === "Delete") return deletion(key === "Delete");
  if (!collapsed() || shiftKey) return undefined;
  if (key === "ArrowLeft" && start() === 0 && state.line?.row) return () => travel("move -1 -1 0");
  if (key === "ArrowRight" && end() === input.value.length) return () => travel("move 1 0 0");
  return undefined;
}

/** @param {boolean} forward */
function deletion(forward) {
  if (rowsSelected()) return removeRows;
  if (state.line?.empty) return () => travel(forward ? "move 1 0 0" : "move -1 -1 0");
  // A terminator alone goes with either key, on whichever side of it the caret is.
  return input.value === state.line?.terminator ? () => (input.select(), type("")) : undefined;
}

/** Does by hand what the input does for a key, which was held back while the caret travelled. @param {KeyboardEvent} event */
function imitate({ key, shiftKey }) {
  const length = input.value.length;
  const [anchor, caret] = input.selectionDirection === "backward" ? [end(), start()] : [start(), end()];
  const [left, right] = shiftKey || collapsed() ? [Math.max(caret - 1, 0), Math.min(caret + 1, length)] : [start(), end()];
  const to = { Home: 0, End: length, ArrowLeft: left, ArrowRight: right }[key];
  if (to !== undefined) {
    const from = shiftKey ? anchor : to;
    input.setSelectionRange(Math.min(from, to), Math.max(from, to), to < from ? "backward" : "forward");
  } else if (key === "Backspace" || key === "Delete") {
    const forward = key === "Delete";
    expectTyping(forward ? "deleteContentForward" : "deleteContentBackward");
    const [from, until] = collapsed() ? (forward ? [caret, right] : [left, caret]) : [start(), end()];
    // Half of a surrogate pair is no character.
    const inPair = (/** @type {number} */ column) => Number(state.line?.sizes[column] === 0);
    input.setRangeText("", from - inPair(from), until + inPair(until), "end");
    typed();
  } else {
    input.select();
  }
}

/** Carries out a key that the input has not seen. @param {KeyboardEvent} event */
const press = (event) => (commandOf(event) ?? (() => imitate(event)))();

input.addEventListener("keydown", (event) => {
  if (event.isComposing || event.altKey) return;
  const moving = /^(Arrow|Page|Home$|End$|Enter$|Backspace$|Delete$)/.test(event.key) || (event.key.toLowerCase() === "a" && (event.ctrlKey || event.metaKey));
  if (state.travelling && moving) {
    event.preventDefault();
    // A key that is held down must not run on after its release.
    if (!event.repeat) whenArrived(() => press(event));
    return;
  }
  const command = commandOf(event);
  if (command) event.preventDefault();
  command?.();
});

input.addEventListener("beforeinput", (event) => {
  const { data, inputType } = event;
  const special = state.travelling || rowsSelected() || data === state.line?.terminator || /\n/.test(data ?? "");
  if (inputType === "insertText" && data && special) {
    event.preventDefault();
    whenArrived(() => insert(data, inputType));
  } else if (inputType.startsWith("delete") && (state.travelling || rowsSelected())) {
    // A keyboard on a screen sends no key that keydown could tell.
    event.preventDefault();
    whenArrived(() => press(new KeyboardEvent("keydown", { key: inputType.endsWith("Forward") ? "Delete" : "Backspace" })));
  } else if (state.travelling || inputType.startsWith("history")) {
    event.preventDefault();
  }
  expectTyping(inputType);
});
input.addEventListener("compositionend", typed);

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

// What is cut, copied, pasted or typed in place of a selection, where that reaches beyond one row.
import { edit, input, offsetOf, openFile, rowsSelected, state, type, whenArrived } from "./editor.js";

export const start = () => input.selectionStart ?? 0;
export const end = () => input.selectionEnd ?? 0;

/** Removes the selected rows with their lines. */
export function removeRows() {
  const [file, line] = [openFile(), state.line];
  if (!file || !line) return;
  const { from, to } = line.to - line.from === file.bytes.length ? line : file.wholeLines(line.from, line.to);
  edit([{ offset: from, length: to - from, text: "" }]);
}

/**
 * Puts text in place of the selection.
 * @param {string} given
 * @param {string} keystroke see History.add
 */
export function insert(given, keystroke = "") {
  const [file, line] = [openFile(), state.line];
  if (!file || !line) return;
  // A spreadsheet ends even one value with a line break, and other programs have other breaks than the file.
  const text = /[\r\n]/.test(given) ? given.split(/[\r\n]+/).filter((each) => each.trim()).join(line.lineBreak) : given;
  const { terminator, lineBreak } = line;
  const ending = text.trimEnd().endsWith(terminator) ? "" : terminator;
  const segments = /^\s*[A-Z]{3}[^\w\s]/.test(text) && !ending;
  const atAnEdge = start() === 0 || start() === input.value.length;
  /** @type {(from: number, to: number, before: string, behind: string) => void} */
  const put = (from, to, before, behind) => edit([{ offset: from, length: to - from, text: before + text + behind }], behind.length);

  if (!text) return;
  if (rowsSelected()) {
    put(line.from, line.to, "", ending + file.blanksBefore(line.to));
  } else if (text === terminator && input.value.slice(start()) === text && input.value[start() - 1] !== line.release) {
    input.setSelectionRange(input.value.length, input.value.length);
  } else if (segments && !line.empty && start() === end() && (atAnEdge || /[\r\n]$/.test(given))) {
    // Whole segments get lines of their own, and never cut another in two.
    if (start() === 0) put(line.offset, line.offset, "", lineBreak);
    else put(offsetOf(input.value.length), offsetOf(input.value.length), lineBreak, "");
  } else if (!/[\0-\x1f]/.test(text) && text.length < 1000) {
    type(text, keystroke);
  } else if (line.empty) {
    put(line.offset, line.offset, line.above ? "" : lineBreak, ending + (line.above ? lineBreak : ""));
  } else {
    put(offsetOf(start()), offsetOf(end()), "", "");
  }
}

/** The selection as the file has it: the input shows signs in place of what is invisible. */
function selectedText() {
  const [file, line] = [openFile(), state.line];
  if (!file || !line) return "";
  if (rowsSelected()) return file.text(line.from, line.to);
  return input.value.slice(start(), end()).replace(/[↵␀-␟\uFFFD]/g, (_, at) => file.text(offsetOf(start() + at), offsetOf(start() + at + 1)));
}

/** @param {string} name "copy" or "cut" @param {(text: string) => void} write */
function copy(name, write) {
  const text = selectedText();
  if (!text) return;
  write(text);
  if (name === "cut" && rowsSelected()) removeRows();
  else if (name === "cut") type("");
}

for (const name of /** @type {const} */ (["copy", "cut"])) {
  input.addEventListener(name, (event) => {
    event.preventDefault();
    // The event is over by the time that the caret arrives, and only then is the selection known.
    if (state.travelling) whenArrived(() => copy(name, (text) => navigator.clipboard?.writeText(text).catch(console.warn)));
    else copy(name, (text) => event.clipboardData?.setData("text/plain", text));
  });
}

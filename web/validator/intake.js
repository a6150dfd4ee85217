// The ways in which a message arrives: pasted, typed, dropped, picked, or named in the address.
import { insert } from "./clipboard.js";
import { changed, input, openFile, rowsSelected, state, travel, whenArrived } from "./editor.js";
import { decode, pasted, withoutMark } from "./encoding.js";
import { addFile, files } from "./files.js";
import { action, filesAction, link } from "./link.js";
import { around, byId, root, trouble } from "./page.js";
import { droppedFiles, readFiles } from "./unpack.js";

const box = /** @type {HTMLTextAreaElement} */ (byId("paste"));
const picker = /** @type {HTMLInputElement} */ (byId("picker"));

/** The start of a file of roles and answers, which is imported and not opened. */
const FACTS = /^[^\w{]*\{(?![^]*"interchanges")[^]*"(roles|sparten|answers)"\s*:/;

/** @param {Input} input */
const holdsFacts = ({ content }) => typeof content !== "string" && FACTS.test(decode(content.subarray(0, 4096), "latin1").replaceAll("\0", ""));

/** @param {Input} input */
const importFacts = ({ name, content }) => action("import-facts", name, decode(/** @type {Bytes} */ (content), "latin1"));

/**
 * Opens inputs, and shows the first.
 * @param {Input[]} inputs
 * @param {string[]} then further actions
 */
function open(inputs, ...then) {
  if (inputs.length === 0) return undefined;
  trouble("");
  const first = inputs.filter((each) => !holdsFacts(each)).map((each) => addFile(each)).at(0);
  travel(...(first ? [filesAction(), action("open", first.id), ...then] : []), ...inputs.filter(holdsFacts).map(importFacts));
  return first;
}

let reading = new AbortController();

/** Drops the files that are still being read or unpacked. */
export function cancelReading() {
  reading.abort();
  reading = new AbortController();
}

/** @param {Iterable<File>} chosen */
async function openFiles(chosen) {
  const { signal } = reading;
  link.reading++;
  link.send();
  const inputs = await readFiles(chosen, signal);
  link.reading--;
  if (!signal.aborted) open(inputs);
  link.send();
}

/** @param {string} text */
const openText = (text) => open([pasted(text)]);

/**
 * Puts text in place of all that a file holds.
 * @param {import("./files.js").OpenFile} file
 * @param {string} text
 * @returns {number} the offset of its end
 */
const rewrite = (file, text) => file.change([{ offset: 0, length: file.bytes.length, text: withoutMark(text) }], { caret: 0 }).caret;

/** A whole message, as opposed to a part that goes in at the caret. */
const WHOLE = /UN[BH][^\w\s][^]*UN[TZ][^\w\s]|^\s*UN[AB][^\w\s][^]*UNH/;

document.addEventListener("paste", (event) => {
  const field = around(event, "input, textarea");
  const data = event.clipboardData;
  if (!data || (field && field !== input && field !== box) || around(event, "dialog")) return;
  event.preventDefault();
  const text = data.getData("text/plain");
  const file = openFile();
  const replacing = rowsSelected() && state.line?.from === 0 && state.line.to === file?.bytes.length;
  if (!text) {
    openFiles([...data.files]);
  } else if (file && field === input && (replacing || file.bytes.length === 0) && !file.failure) {
    rewrite(file, text);
    changed(0, false);
  } else if (field === input && !WHOLE.test(text)) {
    whenArrived(() => insert(text));
  } else {
    openText(text);
  }
});

/** The file that mirrors the box until the editor takes over. @type {import("./files.js").OpenFile | undefined} */
let typing;

box.addEventListener("input", () => {
  if (typing && files.has(typing.id)) {
    changed(rewrite(typing, box.value), true);
  } else {
    const typed = pasted(box.value);
    typing = open([typed], ...(WHOLE.test(box.value) ? [] : [action("caret", typed.content.length, 1), "reveal"]));
  }
});

/** Empties the box, once the editor shows its text. */
export function leaveBox() {
  typing = undefined;
  box.value = "";
}

picker.addEventListener("change", () => {
  openFiles([...(picker.files ?? [])]);
  picker.value = "";
});

/** Text that is dragged within the page is no message. */
let draggedHere = false;
document.addEventListener("dragstart", () => (draggedHere = true));
document.addEventListener("dragend", () => (draggedHere = false));
document.addEventListener("dragover", (event) => {
  if (draggedHere) return;
  event.preventDefault();
  byId("drop").hidden = false;
});
byId("drop").addEventListener("dragleave", () => (byId("drop").hidden = true));
document.addEventListener("drop", async (event) => {
  const data = event.dataTransfer;
  byId("drop").hidden = true;
  if (!data || draggedHere) return;
  event.preventDefault();
  if (data.files.length > 0) openFiles(await droppedFiles(data));
  else if (data.getData("text/plain")) openText(data.getData("text/plain"));
});

/** Opens the example that the address names: an .edi file of this site, and nothing else. Or the form for a table. */
export async function openExample() {
  const kind = /^#(example|form)=/.exec(location.hash)?.[1];
  if (!kind) return;
  const path = new URLSearchParams(location.hash.slice(1)).get(kind) ?? "";
  history.replaceState(null, "", location.pathname + location.search);
  if (kind === "form") return travel(action("form-new", path));
  try {
    if (!/^(\w[\w.-]*\/)*\w[\w.-]*\.edi$/.test(path)) throw new Error("no path of this site");
    const response = await fetch(new URL(path, root), { redirect: "error" });
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    const name = path.replace(/\/example\.edi$/, ".edi").replace(/.*\//, "");
    open([{ name, content: new Uint8Array(await response.arrayBuffer()) }]);
  } catch {
    trouble("example");
  }
}

addEventListener("hashchange", openExample);

// The validator's shell: it turns events into actions for the engine, and shows the frames that come back.
import { closeFiles, discard, markEdited } from "./closing.js";
import { changed, edit, history, input, openFile, showRows, state, travel, whenArrived } from "./editor.js";
import { files } from "./files.js";
import { cancelReading, leaveBox, openExample } from "./intake.js";
import "./keys.js";
import { action, link, recallAction } from "./link.js";
import { explainReturn, keepOffline } from "./offline.js";
import { around, byId, fill, page, trouble } from "./page.js";
import { followPaper } from "./print.js";
import { resumeSession } from "./session.js";
import { clearRules, showStored, storeEdition } from "./store.js";

/** @param {string} id */
const dialog = (id) => /** @type {HTMLDialogElement} */ (byId(id));

/** @type {Promise<void> | undefined} */
let offline;

link.onFrame = (frame, stale) => {
  const { lines: _, paper: __, notice, ...panels } = frame.panels;
  const opened = !stale && frame.file !== state.file;
  if (!stale) page.dataset.state = frame.file ? "open" : "start";
  let focusLost = false;
  for (const [id, html] of Object.entries(panels)) focusLost = fill(id, html) || focusLost;
  if (notice || opened) fill("notice", notice ?? ""); // a notice speaks of the file that was open

  if (frame.edits.length > 0 && !stale) edit(frame.edits, frame.behind);
  else if (!stale) showRows(frame);
  if (frame.converted && !stale) {
    files.get(frame.file)?.convert(frame.converted);
    changed(0, false);
  }
  if (opened && frame.file) leaveBox();
  if (opened && !frame.file) for (const id of ["verdict", "side", "reading", "spoken"]) fill(id, "");
  const choosingFiles = byId("files").contains(document.activeElement);
  if (focusLost || (opened && !choosingFiles)) (frame.file ? input : byId("paste")).focus({ preventScroll: true });

  if (frame.partners) {
    const { remember, ...partners } = frame.partners;
    ahbSettings.set({ partners: remember ? partners : undefined });
  }
  if (frame.save) hand(frame.save);
  if (frame.saved && !stale) files.get(frame.file)?.history.markSaved();
  showHistory();
  followPaper(frame, stale);
  if (frame.next && frame.next !== "print") dialog(frame.next).showModal();
  // Nothing else is loaded until the engine has answered.
  offline ??= keepOffline();
};

function showHistory() {
  const { done = 0, steps = [] } = openFile()?.history ?? {};
  page.querySelector("[data-command=undo]")?.toggleAttribute("disabled", done === 0);
  page.querySelector("[data-command=redo]")?.toggleAttribute("disabled", done === steps.length);
  markEdited();
}

state.onChange = showHistory;

/** Saves a file, or copies it if it has no name. @param {NonNullable<Frame["save"]>} file */
async function hand({ name, type, data }) {
  if (!name) {
    const copy = async () => navigator.clipboard.writeText(new TextDecoder().decode(data));
    byId("copy-state").dataset.state = await copy().then(() => "done", () => "failed");
    return;
  }
  const href = URL.createObjectURL(new Blob([data], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Carries out an action of the user's. @param {string} line */
function act(line) {
  fill("notice", "");
  byId("report-menu").hidePopover();
  const file = openFile();
  if (line === "download" && file && page.querySelector("[data-trouble=hopeless]:not([hidden])")) {
    hand({ name: file.name || "message.edi", type: "application/octet-stream", data: file.bytes });
  } else {
    whenArrived(() => travel(line));
  }
}

/** What the buttons with a data-command do. @type {Record<string, (button: HTMLElement) => unknown>} */
const commands = {
  new: () => travel("open 0"),
  open: () => byId("picker").click(),
  undo: () => whenArrived(() => history("undo")),
  redo: () => whenArrived(() => history("redo")),
  cancel: () => (link.reading > 0 ? cancelReading() : link.start("pause")),
  restart: () => (trouble(""), link.start("check")),
  reload: () => location.reload(),
  complete: () => link.complete(),
  keys: () => dialog("keys").showModal(),
  device: () => (dialog("device").showModal(), showStored()),
  close: (button) => button.closest("dialog")?.close(),
  store: (button) => storeEdition(/** @type {HTMLElement} */ (button.closest("[data-edition]"))),
  clear: clearRules,
  discard,
};

/** Actions after which something else stands under the mouse. */
const SHIFTING = /^(assume|partner|fix|insert|code) /;
/** Whether the last single click was on such a thing. The second click of a double click is then not meant. */
let shifted = false;

page.addEventListener("click", (event) => {
  if (shifted && event.detail > 1) return event.preventDefault();
  const control = around(event, "[data-do]:not(select), [data-command], [data-close]");
  const { do: line, command, close } = control?.dataset ?? {};
  shifted = close !== undefined || command === "discard" || SHIFTING.test(line ?? "");
  if (!control) return;
  if (line) act(line);
  if (command) commands[command](control);
  if (close) closeFiles(close);
  // After a click with the mouse on something that leads to a place, the user can type there.
  if ((event.pointerType === "mouse" && /^(finding|segment|field|code|unit|step) /.test(line ?? "")) || line?.startsWith("insert ")) {
    input.focus({ preventScroll: true });
  }
});

page.addEventListener("change", ({ target }) => {
  if (target instanceof HTMLSelectElement && target.dataset.do) act(`${target.dataset.do} ${action(target.value)}`);
});

/** @type {Record<string, () => unknown>} */
const shortcuts = {
  F8: () => act("step 1"),
  "Shift+F8": () => act("step -1"),
  "Ctrl+.": () => (act("fix"), input.focus({ preventScroll: true })),
  "Ctrl+s": () => act("download"),
  "Ctrl+p": () => act("report print"),
  "Ctrl+z": () => commands.undo(page),
  "Ctrl+y": () => commands.redo(page),
  "Ctrl+Shift+z": () => commands.redo(page),
};

document.addEventListener("keydown", (event) => {
  const { key, ctrlKey, metaKey, shiftKey, altKey } = event;
  const name = `${ctrlKey || metaKey ? "Ctrl+" : ""}${shiftKey ? "Shift+" : ""}${key.length === 1 ? key.toLowerCase() : key}`;
  if (altKey || around(event, "dialog, .site-header input")) return;
  const inList = around(event, ".finding .what") && (key === "ArrowDown" || key === "ArrowUp");
  if (name === "Ctrl+o") commands.open(page);
  else if (inList) stepInList(key === "ArrowDown" ? "nextElementSibling" : "previousElementSibling");
  else if (shortcuts[name] && state.file) shortcuts[name]();
  else return;
  event.preventDefault();
});

/** @param {"nextElementSibling" | "previousElementSibling"} direction */
function stepInList(direction) {
  const next = document.activeElement?.closest("li")?.[direction]?.querySelector("button");
  next?.focus();
  next?.click();
}

dialog("anonymous").addEventListener("close", () => {
  fill("anonymous-body", "");
  delete byId("copy-state").dataset.state;
});

let known = { lang: ahbSettings.get().lang, recall: recallAction() };

function followSettings() {
  const now = { lang: ahbSettings.get().lang, recall: recallAction() };
  byId("forget").toggleAttribute("disabled", now.recall === "recall");
  if (now.lang !== known.lang) link.send(action("lang", now.lang));
  if (now.recall !== known.recall) link.send(now.recall);
  known = now;
}

document.addEventListener("ahbcheck:settings", followSettings);
followSettings();
resumeSession();
link.start("check");
openExample();
explainReturn();

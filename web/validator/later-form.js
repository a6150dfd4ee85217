// The form beside the message, and the dialog that starts one. The engine draws both. What is typed goes to
// it one entry at a time, each after the last has been checked, and comes back as an edit of the file.
import { changed, openFile, travel, whenArrived } from "./editor.js";
import { addFile } from "./files.js";
import { morph } from "./later-morph.js";
import { action, filesAction, link } from "./link.js";
import { around, byId, fill, invalidate, page } from "./page.js";

/** @typedef {HTMLInputElement | HTMLSelectElement} Control */
/** @typedef {{id: string, text: string}} Entry */

const FIELD = "#form [data-place]";
/** What still needs the user. */
const OPEN = "[data-invented], [aria-invalid], .form-gap.error button[id]";

const side = byId("side");
const picker = Object.assign(document.createElement("dialog"), { id: "form-picker" });
picker.setAttribute("aria-labelledby", "form-picker-title");
page.append(picker);

/** The entries that wait for the engine. @type {Entry[]} */
let waiting = [];
/** The entry that it is working on. @type {Entry | undefined} */
let sent;
/** Where the last edit left the caret. The next one in the same field joins its step of undo. */
let last = { id: "", caret: 0 };

/** @param {Control} control */
function enter({ id, value: text }) {
  const newest = waiting.at(-1);
  if (newest?.id === id) {
    newest.text = text;
    return;
  }
  const entry = { id, text };
  waiting.push(entry);
  whenArrived(() => {
    waiting = waiting.filter((other) => other !== entry);
    sent = entry;
    fill("notice", "");
    travel(action("form-set", entry.id, entry.text));
  });
}

/** @param {(string | number)[]} words */
const send = (...words) => whenArrived(() => travel(action(...words)));

/** The number of a pager that is being typed. @type {Element | undefined} */
let turning;

/** @param {Element} control */
const isAhead = (control) => control === turning || sent?.id === control.id || waiting.some(({ id }) => id === control.id);

/** @param {string} html */
function draw(html) {
  const focused = side.contains(document.activeElement) ? /** @type {HTMLElement} */ (document.activeElement) : undefined;
  const [file, here] = [byId("form")?.dataset.file, side.querySelector(".here")];
  morph(side, html, isAhead);
  invalidate("side");
  const form = byId("form");
  if (form.dataset.file !== file) side.scrollTop = 0;
  if (focused && document.activeElement !== focused) refocus(focused);
  // The form follows the caret of the message.
  const now = side.querySelector(".here");
  if (!focused && now && now !== here) {
    const [inner, outer] = [now.getBoundingClientRect(), side.getBoundingClientRect()];
    if (inner.top < outer.top + byId("form-head").offsetHeight || inner.bottom > outer.bottom) side.scrollTop += inner.top - outer.top - outer.height / 3;
  }
}

/** Gives the focus to what has taken an element's place, with all that was typed there. @param {HTMLElement} old */
function refocus(old) {
  const { place } = old.dataset;
  const twin = byId(old.id) ?? (place && side.querySelector(`[data-place="${place}"]`));
  if (old instanceof HTMLInputElement && twin instanceof HTMLInputElement && place) {
    for (const entry of [...waiting, sent]) if (entry?.id === old.id) entry.id = twin.id;
    if (isAhead(twin)) twin.value = old.value;
    twin.setSelectionRange(old.selectionStart, old.selectionEnd);
  }
  const item = side.querySelector(".here")?.parentElement ?? /** @type {HTMLElement} */ (side.querySelector(".form-item"));
  (twin || item).focus({ preventScroll: true });
}

/** Moves to a field, or to the first one in an item that needs the user. @param {HTMLElement | null | undefined} target */
function goTo(target) {
  /** @type {HTMLElement | null | undefined} */
  const control = target?.querySelector(OPEN) ?? target?.querySelector(FIELD) ?? target;
  control?.focus({ preventScroll: true });
  control?.scrollIntoView({ block: "nearest" });
  if (control instanceof HTMLInputElement) control.select();
}

/** @param {Edit[]} edits */
function makeEdits(edits) {
  const id = sent?.id ?? "";
  const caret = id && id === last.id ? last.caret : edits[0].offset;
  const made = openFile()?.change(edits, { caret, keystroke: id });
  if (!made) return;
  last = { id, caret: made.caret };
  changed(made.caret, true);
  link.send("form-edited");
}

/** @param {NonNullable<Frame["save"]>} file */
function openForm({ name, data }) {
  picker.close();
  const { id } = addFile({ name, content: data });
  travel(filesAction(), action("open", id), "form-opened");
}

const showFrame = link.onFrame;

link.onFrame = (frame, stale) => {
  const { "form-picker": cases, ...panels } = frame.panels;
  const html = panels.side?.startsWith('<div id="form"') ? panels.side : "";
  const [editing, opening] = [frame.next === "form-edit", frame.next === "form-open"];
  if (html) delete panels.side;
  if (cases) morph(picker, cases, () => picker.open);
  if (panels.notice) picker.close();
  if (editing && !stale) {
    // All else in this frame is of the file as it was.
    makeEdits(frame.edits);
    return;
  }
  if (link.settled && !stale) sent = undefined;
  if (html && !stale) draw(html);
  const wanted = html && !stale ? byId("form").dataset.focus : "";
  const [typing, top] = [byId("form")?.contains(document.activeElement), scrollY];
  // Before the frame is shown, so that it does not let waiting keys through to the file that was open.
  if (opening && frame.save) openForm(frame.save);
  showFrame(editing || opening ? { ...frame, panels, edits: [], save: undefined, next: "" } : { ...frame, panels }, stale);
  // In a narrow window the page scrolls to the caret of the message, and so away from the form.
  if (typing) scrollTo({ top, behavior: "instant" });
  if (wanted) goTo(byId(wanted));
};

const restarted = link.onRestart;

link.onRestart = () => {
  [waiting, sent] = [[], undefined];
  restarted();
};

side.addEventListener("input", (event) => {
  const field = around(event, FIELD);
  if (field) enter(/** @type {Control} */ (field));
  turning = around(event, "#form [data-run]") ?? undefined;
});

side.addEventListener("change", (event) => {
  const number = /** @type {HTMLInputElement | null} */ (around(event, "#form [data-run]"));
  turning = undefined;
  if (number) send("form-turn", number.dataset.run ?? "", number.value.replace(/\D/g, ""));
});

side.addEventListener("focusin", (event) => {
  const field = around(event, FIELD);
  if (field) send("form-at", field.id, field instanceof HTMLInputElement ? "yes" : "no");
});

// Enter moves on at once, without the engine, so that the keys after it reach the right field.
side.addEventListener("keydown", (event) => {
  const field = around(event, FIELD);
  if (!field || event.key !== "Enter" || event.isComposing) return;
  event.preventDefault();
  send("form-keep", field.id);
  /** @param {string} selector */
  const others = (selector) => [.../** @type {NodeListOf<HTMLElement>} */ (side.querySelectorAll(selector))].filter((other) => other !== field);
  /** @param {HTMLElement} other */
  const follows = (other) => field.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING;
  const open = others(OPEN);
  goTo(open.find(follows) ?? open.at(0) ?? others(FIELD).find(follows));
});

// Some sources of keys send the character although its keydown was cancelled. It would open the list that Enter has led to.
side.addEventListener("keypress", (event) => event.key === "Enter" && around(event, FIELD) && event.preventDefault());

// After the first click of a double click, another item stands under the mouse.
side.addEventListener("click", (event) => {
  if (event.detail > 1 && around(event, '[data-do^="form-remove "], [data-do^="form-add "]')) event.stopPropagation();
});

const query = () => /** @type {HTMLInputElement} */ (byId("form-query")).value;

picker.addEventListener("input", () => send("form-find", query(), /** @type {HTMLSelectElement} */ (byId("form-edition")).value));

picker.addEventListener("keydown", (event) => {
  const [inQuery, item] = [around(event, "#form-query"), around(event, "li")];
  if (inQuery && event.key === "Enter") {
    if (!event.repeat) send("form-first", query());
  } else if (event.key === "ArrowDown" && (inQuery || item)) {
    (item ? item.nextElementSibling : byId("form-cases"))?.querySelector("button")?.focus();
  } else if (event.key === "ArrowUp" && item) {
    (item.previousElementSibling?.querySelector("button") ?? byId("form-query")).focus();
  } else {
    return;
  }
  event.preventDefault();
});

// A double click must not start two messages.
picker.addEventListener("click", (event) => event.detail > 1 && event.stopPropagation());

// Closing files. Edits that were not downloaded are marked, and nothing drops them unasked.
import { openFile, travel } from "./editor.js";
import { files } from "./files.js";
import { filesAction } from "./link.js";
import { byId } from "./page.js";

const question = /** @type {HTMLDialogElement} */ (byId("discard"));

/** The files that the question is about. @type {number[]} */
let closing = [];

/** @param {string} which a file's id, or "all" */
export function closeFiles(which) {
  closing = which === "all" ? [...files.keys()] : [Number(which)];
  const edited = [...files.values()].filter((file) => file.unsaved && closing.includes(file.id));
  if (edited.length === 0) return discard();
  const unnamed = byId("unnamed").querySelector(`.${document.documentElement.lang}`) ?? byId("unnamed");
  const item = (/** @type {string} */ textContent) => Object.assign(document.createElement("li"), { textContent });
  byId("discard-list").replaceChildren(...edited.map(({ id, name }) => item(name || `${unnamed.textContent} ${id}`)));
  question.showModal();
}

export function discard() {
  question.close();
  for (const id of closing.splice(0)) files.delete(id);
  travel(filesAction());
}

/** Marks the edited files in their list, and the open one beside the download. */
export function markEdited() {
  byId("edited").hidden = !openFile()?.unsaved;
  for (const button of byId("files").querySelectorAll(".file [data-close]")) {
    button.parentElement?.toggleAttribute("data-edited", files.get(Number(button.getAttribute("data-close")))?.unsaved === true);
  }
}

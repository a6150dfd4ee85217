// Keeps the files while the user reads a rule in the same tab. sessionStorage ends with the tab, and holds
// them only while the page is away.
import { decode, encode } from "./encoding.js";
import { addFile, files } from "./files.js";
import { link } from "./link.js";
import { around, storageName } from "./page.js";

const KEY = storageName("session");
const FORMAT = 1;
/** Browsers grant about five million characters. */
const ROOM = 4_000_000;

/** @typedef {{format: number, resume: string, files: {id: number, name: string, failure: string, bytes: string}[]}} Session */

/** @returns {boolean} whether the files will be there when the user comes back */
function save() {
  const all = [...files.values()];
  if (all.length === 0) return true;
  if (all.reduce((size, file) => size + file.bytes.length, 0) > ROOM) return false;
  /** @type {Session} */
  const session = {
    format: FORMAT,
    resume: link.resume,
    files: all.map(({ id, name, failure, bytes }) => ({ id, name, failure, bytes: decode(bytes, "latin1") })),
  };
  try {
    sessionStorage.setItem(KEY, JSON.stringify(session));
    return true;
  } catch {
    return false;
  }
}

/** @returns {Session | undefined} */
function take() {
  try {
    const stored = sessionStorage.getItem(KEY);
    sessionStorage.removeItem(KEY);
    const session = JSON.parse(stored ?? "null");
    return session?.format === FORMAT ? session : undefined;
  } catch {
    return undefined;
  }
}

function wouldBeLost() {
  const kept = save();
  take();
  return !kept;
}

/** Brings back the files of before, and keeps them from now on. */
export function resumeSession() {
  const session = take();
  for (const { id, name, failure, bytes } of session?.files ?? []) addFile({ name, content: failure || encode(bytes, "latin1") }, id);
  link.resume = session?.resume ?? "";

  addEventListener("pagehide", save);
  addEventListener("pageshow", take);
  addEventListener("beforeunload", (event) => {
    if ([...files.values()].some((file) => file.canUndo) && wouldBeLost()) event.preventDefault();
  });
  // What is too large to keep stays open in this tab, and the link gets a new one.
  document.addEventListener("click", (event) => {
    const anchor = around(event, "a[href]:not([href^='#'], [download])");
    if (anchor && wouldBeLost()) anchor.setAttribute("target", "_blank");
  });
}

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

/**
 * A session of an earlier release has neither encodings nor histories.
 * @typedef {Pick<import("./history.js").History, "steps" | "done" | "saved">} Past
 * @typedef {{id: number, name: string, failure: string, bytes: Bytes, encoding?: string, history?: Past}} Kept
 * @typedef {{format: number, resume: string, files: Kept[]}} Session
 */

/** JSON has no bytes, so each field of that name is kept as text. @type {(key: string, value: any) => unknown} */
const bytesAsText = (key, value) => (key === "bytes" ? decode(value, "latin1") : value);
/** @type {(key: string, value: any) => unknown} */
const textAsBytes = (key, value) => (key === "bytes" ? encode(value, "latin1") : value);

/** @returns {boolean} whether the files will be there when the user comes back */
function save() {
  const all = [...files.values()];
  if (all.length === 0) return true;
  const splices = all.flatMap((file) => file.history.steps.flatMap((step) => step.patches.flat()));
  if ([...all, ...splices].reduce((size, { bytes }) => size + bytes.length, 0) > ROOM) return false;
  /** @type {Session} */
  const session = {
    format: FORMAT,
    resume: link.resume,
    files: all.map(({ id, name, failure, bytes, encoding, history }) => ({ id, name, failure, bytes, encoding, history })),
  };
  try {
    sessionStorage.setItem(KEY, JSON.stringify(session, bytesAsText));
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
    const session = JSON.parse(stored ?? "null", textAsBytes);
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

/** Whether the user is leaving by a link, and will find the files on coming back. */
let followingLink = false;

/** Brings back the files of before, and keeps them from now on. */
export function resumeSession() {
  const session = take();
  for (const { id, name, failure, bytes, encoding, history } of session?.files ?? []) {
    Object.assign(addFile({ name, content: failure || bytes, encoding }, id).history, history);
  }
  link.resume = session?.resume ?? "";

  addEventListener("pagehide", save);
  addEventListener("pageshow", take);
  addEventListener("beforeunload", (event) => {
    // The page cannot tell the closing of its tab from a reload, only from the following of its own links.
    if (!followingLink && [...files.values()].some((file) => file.unsaved)) event.preventDefault();
    followingLink = false;
  });
  // What is too large to keep stays open in this tab, and the link gets a new one.
  document.addEventListener("click", (event) => {
    const anchor = around(event, "a[href]:not([href^='#'], [download])");
    if (anchor && wouldBeLost()) anchor.setAttribute("target", "_blank");
    const inThisTab = !(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey || event.defaultPrevented);
    followingLink = anchor instanceof HTMLAnchorElement && inThisTab && !anchor.target;
  });
}

// The link to the engine: it queues actions, sends them as scripts, and replaces a worker that has died.
import { Engine } from "./engine.js";
import { files } from "./files.js";
import { byId, config, fill, page, root, trouble } from "./page.js";

/** Of several such actions in a row, only the last matters. */
const SUPERSEDED = /^(view|caret|files|idle|edited)\b/;
/** A check that ends sooner shows no progress. */
const PATIENCE = 250;

/** Writes one line of a script. @param {(string | number)[]} words */
export const action = (...words) => words.map(escapeWord).join(" ");

/** @param {string | number} word */
const escapeWord = (word) => String(word).replace(/[% \n]/g, encodeURIComponent);

export const filesAction = () => ["files", ...[...files.values()].map((file) => action(file.id, file.name))].join(" ");

/** What the device remembers of market partners. */
export function recallAction() {
  /** @type {Partners | undefined} */
  const partners = ahbSettings.get().partners;
  if (!partners) return "recall";
  const facts = /** @type {const} */ (["role", "sparte"]).flatMap((kind) => Object.entries(partners[kind] ?? {}).map((fact) => action(kind, ...fact)));
  return ["recall yes", ...facts].join(" ");
}

/** @type {Engine | undefined} */
let engine;
/** @type {string[]} */
let queue = [];
let [sentRevision, crashes, busyTimer] = [0, 0, 0];

export const link = {
  /** Counts the edits; a frame is stale if there was one after its script. */
  revision: 0,
  /** How many drops are being read or unpacked. */
  reading: 0,
  /** The script that brings a new worker to where the last one was. */
  resume: "",
  /** @type {(frame: Frame, stale: boolean) => void} */
  onFrame: () => {},
  /** Called before a script is sent, and returns the actions that go first. @type {() => string[]} */
  prelude: () => [],
  /** Called when actions were dropped with a worker. */
  onRestart: () => {},

  get settled() {
    return queue.length === 0 && engine?.idle === true;
  },

  /**
   * @param {string[]} actions
   * @returns {void}
   */
  send(...actions) {
    for (const next of actions) {
      const verb = SUPERSEDED.exec(next)?.[0];
      if (verb && queue.at(-1)?.split(" ", 1)[0] === verb) queue.pop();
      if (next) queue.push(next);
    }
    // After the engine has failed, a new file is worth a new try.
    if (!engine) return actions.some((next) => next.startsWith("open ")) ? this.start("check") : undefined;
    setBusy(this.reading > 0 || queue.some((next) => next !== "idle") || (!engine.idle && page.hasAttribute("data-busy")));
    flush();
  },

  /**
   * Starts a new worker. With "pause" it shows the open file without checking it.
   * @param {"check" | "pause"} mode
   */
  start(mode) {
    engine?.stop();
    if (!config.engine) return;
    const opening = queue.filter((next) => next.startsWith("open "));
    queue = [action("root", root.href), action("lang", ahbSettings.get().lang), recallAction(), filesAction(), this.resume, ...opening];
    engine = new Engine({ ready: flush, frame, failed, panel, progress: (fraction) => byId("progress").setAttribute("value", String(fraction)) });
    this.onRestart();
    this.send(mode === "pause" ? "pause" : "");
  },
};

function flush() {
  if (!engine?.idle || queue.length === 0) return;
  // If this script is cancelled, the next worker must still open its file.
  link.resume = [link.resume, ...queue.filter((next) => next.startsWith("open "))].join("\n");
  const script = [...link.prelude(), ...queue].join("\n");
  [queue, sentRevision] = [[], link.revision];
  engine.run(script);
}

/** @param {boolean} busy */
function setBusy(busy) {
  if (busy === page.hasAttribute("data-busy")) return;
  page.toggleAttribute("data-busy", busy);
  clearTimeout(busyTimer);
  byId("busy").hidden = true;
  byId("progress").removeAttribute("value");
  const show = () => (files.size + link.reading > 0 ? (byId("busy").hidden = false) : (busyTimer = setTimeout(show, PATIENCE)));
  if (busy) busyTimer = setTimeout(show, PATIENCE);
}

/**
 * @param {string} id
 * @param {string} html
 */
function panel(id, html) {
  fill(id, html);
  // Someone who types into the box keeps it until the editor can take over.
  if (page.dataset.state === "start" && !(/** @type {HTMLTextAreaElement} */ (byId("paste")).value)) page.dataset.state = "verdict";
}

/** @param {Frame} answer */
function frame(answer) {
  link.resume = answer.resume;
  if (!answer.more) crashes = 0; // or a waiting file that kills the worker would do so for ever
  link.onFrame(answer, sentRevision !== link.revision);
  if (!engine?.idle) return;
  setBusy(link.reading > 0 || queue.length > 0);
  if (answer.more && queue.length === 0) queue.push("idle");
  flush();
}

/** @param {"unloadable" | "crashed"} how */
function failed(how) {
  crashes++;
  if (how === "unloadable" || crashes > 2) {
    engine = undefined;
    crashes = 0;
    setBusy(false);
    fill("verdict", "");
    trouble(how === "unloadable" ? "engine" : "hopeless");
    return;
  }
  trouble(crashes === 1 ? "died" : "hopeless");
  link.start(crashes === 1 ? "check" : "pause");
}

// The link to the engine: it queues actions, sends them as scripts, and replaces a worker that has died.
// The first worker may run the lean engine; the link then lets the full one take over.
import { Engine } from "./engine.js";
import { files } from "./files.js";
import { byId, config, fill, page, root, trouble } from "./page.js";
import { firstEngine } from "./store.js";
import { Successor } from "./successor.js";

/** Of several such actions in a row, only the last matters. */
const SUPERSEDED = /^(view|caret|files|idle|edited)\b/;
/** The user does not wait for these actions. */
const BACKGROUND = ["idle", "paper"];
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
let [sentRevision, crashes, busyTimer, awaitTimer] = [0, 0, 0, 0];
let checking = false;
/** When the script at work was sent, if it brings an edit. */
let editSent = 0;

/** The last frame, as long as the lean engine serves. @type {Frame | undefined} */
let lean;
/** @type {Successor | undefined} */
let successor;
/** The actions on the open file that wait for the full engine. @type {Set<string>} */
const deferred = new Set();

/** What every new worker is told first. */
const setting = () => [action("root", root.href), action("lang", ahbSettings.get().lang), recallAction(), filesAction()];

/** @type {import("./engine.js").Listener} */
const listener = { ready: flush, frame, failed, panel, progress: (fraction) => byId("progress").setAttribute("value", String(fraction)) };

export const link = {
  /** Counts the edits; a frame is stale if there was one after its script. */
  revision: 0,
  /** The milliseconds from the last edit of the open file to its verdict; 0 before the first. */
  editTook: 0,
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
    setBusy(this.reading > 0 || queue.some((next) => !BACKGROUND.includes(next)) || (!engine.idle && checking));
    flush();
  },

  /**
   * Starts a new worker. With "pause" it shows the open file without checking it.
   * @param {"check" | "pause"} mode
   */
  start(mode) {
    engine?.stop();
    dropSuccessor();
    lean = undefined;
    if (!config.engine) return;
    const opening = queue.filter((next) => next.startsWith("open "));
    queue = [...setting(), this.resume, ...opening];
    engine = new Engine(page.dataset.running === "full" && config.fullEngine ? config.fullEngine : firstEngine(), listener);
    this.onRestart();
    this.send(mode === "pause" ? "pause" : "");
  },

  /** Loads the full engine, unless it serves or is on its way. */
  complete() {
    if (!lean || successor) return;
    byId("full-missing").hidden = true;
    successor = new Successor({ advanced: takeOver, failed: doWithoutFull });
    showWaiting();
  },
};

function flush() {
  if (!engine?.idle || queue.length === 0) return;
  // If this script is cancelled, the next worker must still open its file.
  link.resume = [link.resume, ...queue.filter((next) => next.startsWith("open "))].join("\n");
  const prelude = link.prelude();
  // A caret that was queued before the typing counts in bytes that are gone; the prelude has the present one.
  const script = [...prelude, ...queue.filter((next) => prelude.length === 0 || !next.startsWith("caret "))].join("\n");
  [queue, sentRevision] = [[], link.revision];
  editSent = /^edited$/m.test(script) ? performance.now() : 0;
  if (/^open /m.test(script)) link.editTook = 0;
  engine.run(script);
}

/** Whether the user waits for the full engine. */
const awaiting = () => successor !== undefined && (deferred.size > 0 || lean?.handover?.awaited === true);

function showWaiting() {
  page.toggleAttribute("data-busy", checking || awaiting());
  if (awaiting()) {
    awaitTimer ||= setTimeout(() => (byId("full-awaited").hidden = false), PATIENCE);
    return;
  }
  clearTimeout(awaitTimer);
  awaitTimer = 0;
  byId("full-awaited").hidden = true;
}

/** @param {boolean} busy */
function setBusy(busy) {
  const changed = busy !== checking;
  checking = busy;
  showWaiting();
  if (!changed) return;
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
  if (editSent) link.editTook = performance.now() - editSent;
  // Someone who types into the box keeps it until the editor can take over.
  if (page.dataset.state === "start" && !(/** @type {HTMLTextAreaElement} */ (byId("paste")).value)) page.dataset.state = "verdict";
}

/** @param {Frame} answer */
function frame(answer) {
  link.resume = answer.resume;
  if (!answer.more) crashes = 0; // or a waiting file that kills the worker would do so for ever
  noteWhatIsLeft(answer);
  link.onFrame(answer, sentRevision !== link.revision);
  if (!engine?.idle) return;
  setBusy(link.reading > 0 || queue.length > 0);
  if (takeOver()) return;
  // The successor could never catch up with an engine that goes on working.
  if (answer.more && queue.length === 0 && !successor?.catchingUp) queue.push("idle");
  flush();
}

/**
 * Notes what the lean engine leaves to the full one. That loads after the first verdict, so that it takes
 * no bandwidth from the rules, or as soon as it is needed. After a failure, only the user starts a new try.
 * @param {Frame} answer
 */
function noteWhatIsLeft(answer) {
  if (answer.file !== lean?.file) deferred.clear();
  if (answer.deferred) deferred.add(answer.deferred);
  lean = answer.handover && answer;
  page.dataset.running = lean ? "lean" : "full";
  if (!lean) byId("full-missing").hidden = true;
  if (answer.deferred || (byId("full-missing").hidden && (answer.verdict || answer.handover?.awaited))) link.complete();
}

/**
 * Lets the full engine take over if it has caught up, and else tells it what is new.
 * @returns {boolean} whether it has taken over
 */
function takeOver() {
  if (!successor || !lean?.handover || !link.settled || sentRevision !== link.revision) return false;
  const { choices, view } = lean.handover;
  const answer = successor.follow({ basis: [...setting(), choices].join("\n"), revision: link.revision, view, verdict: lean.verdict });
  if (!answer) return false;
  engine?.stop();
  engine = Object.assign(successor.engine, { listener });
  successor = undefined;
  queue.push(...deferred);
  deferred.clear();
  frame(answer);
  return true;
}

function dropSuccessor() {
  successor?.engine.stop();
  successor = undefined;
  deferred.clear();
  showWaiting();
}

function doWithoutFull() {
  dropSuccessor();
  byId("full-missing").hidden = false;
  if (lean?.more) link.send("idle");
}

/** @param {"unloadable" | "crashed"} how */
function failed(how) {
  crashes++;
  if (how === "unloadable" || crashes > 2) {
    engine = undefined;
    dropSuccessor();
    crashes = 0;
    setBusy(false);
    fill("verdict", "");
    trouble(how === "unloadable" ? "engine" : "hopeless");
    return;
  }
  trouble(crashes === 1 ? "died" : "hopeless");
  link.start(crashes === 1 ? "check" : "pause");
}

// One worker with the Go engine. It runs one script at a time, and asks for the files that it needs.
import { files, smallFilesFrom } from "./files.js";
import { unpackModule } from "./packed.js";
import { config, page, root } from "./page.js";
import { load, rulePath } from "./store.js";

/** A worker that is busy and silent for this long counts as dead; a check reports its progress far more often. */
const SILENCE = 45_000;

/**
 * Makes a loader that loads each path once, so that a restart needs no network. It tries again after a failure.
 * @template T
 * @param {(path: string) => Promise<T>} loader
 * @returns {(path: string) => Promise<T>}
 */
function once(loader) {
  /** @type {Map<string, Promise<T>>} */
  const loaded = new Map();
  return (path) => {
    const result = loaded.get(path) ?? loader(path);
    loaded.set(path, result);
    result.catch(() => loaded.delete(path));
    return result;
  };
}

const loadModule = once((path) => load(path).then(unpackModule).then(WebAssembly.compile));

const loadScript = once(async (path) => {
  const response = await fetch(new URL(path, root));
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  // Only a worker from a blob is bound by the page's Content-Security-Policy.
  return URL.createObjectURL(new Blob([await response.text()], { type: "text/javascript" }));
});

let failures = 0;

/** Adds one of the styles or scripts that only the full engine's views need. */
const loadPart = once((path) => {
  // A browser never asks again for a module that has failed, unless its address differs.
  const href = new URL(path, root) + (failures ? "#" + failures : "");
  const loading = path.endsWith(".js")
    ? import(href)
    : new Promise((onload, onerror) => document.head.append(Object.assign(document.createElement("link"), { rel: "stylesheet", href, onload, onerror })));
  loading.catch(() => failures++);
  return loading;
});

/** @param {string} path */
const loadParts = (path) => Promise.all(path === (config.fullEngine || config.engine) ? config.later.map(loadPart) : []);

/**
 * Loads all that a worker needs.
 * @param {string | Promise<string>} path of the lean or the full engine
 */
export const loadEngine = (path) =>
  Promise.all([Promise.resolve(path).then(loadModule), loadScript(config.worker), Promise.resolve(path).then(loadParts)]);

/**
 * @typedef {object} Listener
 * @property {(frame: Frame) => void} frame the answer to a script
 * @property {(panel: string, html: string) => void} panel
 * @property {(fraction: number) => void} progress
 * @property {() => void} ready
 * @property {(how: "unloadable" | "crashed") => void} failed
 */

export class Engine {
  /** Whether it takes a script now. */
  idle = false;
  /** @type {Worker | undefined} */ #worker;
  #stopped = false;
  #watchdog = 0;

  /**
   * @param {string | Promise<string>} path of the lean or the full engine
   * @param {Listener} listener
   */
  constructor(path, listener) {
    this.listener = listener;
    loadEngine(path).then(
      ([module, script]) => {
        if (this.#stopped) return;
        this.#worker = new Worker(script);
        this.#worker.onmessage = ({ data }) => this.#receive(data);
        this.#worker.onerror = (event) => (event.preventDefault(), this.#fail("crashed"));
        this.#send({ module, rules: config.rules });
      },
      () => this.#fail("unloadable"),
    );
  }

  /** @param {string} script */
  run(script) {
    this.idle = false;
    this.#send({ script });
  }

  stop() {
    this.#stopped = true;
    this.idle = false;
    clearTimeout(this.#watchdog);
    this.#worker?.terminate();
  }

  /** @param {"unloadable" | "crashed"} how */
  #fail(how) {
    if (this.#stopped) return;
    this.stop();
    this.listener.failed(how);
  }

  #watch() {
    clearTimeout(this.#watchdog);
    this.#watchdog = setTimeout(() => this.#fail("crashed"), SILENCE);
  }

  /**
   * @param {object} message
   * @param {Transferable[]} transfer
   */
  #send(message, transfer = []) {
    this.#worker?.postMessage(message, transfer);
    this.#watch();
  }

  /** @param {any} message one that worker.js posts */
  #receive(message) {
    if (this.#stopped) return;
    clearTimeout(this.#watchdog);
    if (message.dead) {
      this.#fail("crashed");
    } else if (message.ask) {
      this.#answer(message.ask, message.key);
    } else if (message.ready) {
      this.idle = true;
      this.listener.ready();
    } else if (message.frame) {
      this.idle = true;
      page.dataset.memory = message.memory;
      this.listener.frame(message.frame);
    } else {
      this.#watch();
      if (message.panel) this.listener.panel(message.panel, message.html);
      else this.listener.progress(message.progress);
    }
  }

  /**
   * @param {"file" | "files" | "rule"} kind
   * @param {any} key
   */
  async #answer(kind, key) {
    /** @type {Bytes | string} */
    let answer;
    if (kind === "file") {
      const file = files.get(key);
      answer = file?.failure || (file?.bytes.slice() ?? new Uint8Array());
    } else if (kind === "files") {
      answer = smallFilesFrom(key);
    } else {
      answer = await load(rulePath(key)).then((content) => new Uint8Array(content), (error) => String(error.message));
    }
    this.#send({ answer }, typeof answer === "string" ? [] : [answer.buffer]);
  }
}

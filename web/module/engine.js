// Runs the site's full engine in the caller's thread, one call at a time; app/wasm/module_js.go is its other side.
import { unpackModule } from "../validator/packed.js";
import { enginePath, goIn, root, rules } from "./build.js";

/** @typedef {(name: string, input: Bytes, settings: Record<string, string>) => Promise<Bytes>} Call */

/** How many milliseconds the server may take to begin its answer. */
const PATIENCE = 30_000;

/** @type {Call | undefined} */
let running;
/** @type {Promise<unknown>} */
let queue = Promise.resolve();

/** Starts the engine if none runs, so also after a call that could not load it. @type {Call} */
export function call(name, input, settings) {
  const result = queue.then(async () => (running ??= await start())(name, input, settings));
  queue = result.then(() => {}, () => {});
  return result;
}

/** @returns {Promise<Call>} */
async function start() {
  /** @type {(name: string, input: Bytes, settings: object) => void} */
  let run;
  /** What the program has to do now: at first, to get ready. @type {{resolve: (output: any) => void, reject: (error: Error) => void}} */
  let task;
  const host = {
    rules,
    serve: (/** @type {typeof run} */ callback) => ((run = callback), task.resolve(undefined)),
    done: (/** @type {Bytes} */ output) => task.resolve(output),
    fail: (/** @type {string} */ reason) => task.reject(new Error(`ahbcheck: ${reason}`)),
    // The program is left waiting for a rule that is lost. So it cannot go on without, and remembers no failure.
    ask: (/** @type {string} */ _kind, /** @type {string} */ name, /** @type {(rule: Bytes) => void} */ answer) =>
      load(`rules/${name}.txt`).then(answer).catch(abandon),
  };
  /** @param {Error} error */
  function abandon(error) {
    running = undefined;
    task.reject(error);
  }

  const go = goIn({ host, Object, Array, Uint8Array, Date, crypto, performance, TextEncoder, TextDecoder });
  const { instance } = await WebAssembly.instantiate(await unpackModule((await load(enginePath)).buffer), go.importObject);
  await new Promise((resolve, reject) => {
    task = { resolve, reject };
    go.run(instance).then(() => abandon(new Error("ahbcheck: the engine has stopped, and has written the cause to the console")), abandon);
  });
  return (name, input, settings) =>
    new Promise((resolve, reject) => {
      task = { resolve, reject };
      try {
        run(name, input, settings);
      } catch (error) {
        abandon(/** @type {Error} */ (error));
      }
    });
}

/** Loads a file of the site, whose name derives from its content. @param {string} path */
async function load(path) {
  const url = new URL(path, root);
  try {
    const content = url.protocol === "file:" ? await readFile(url) : await download(url);
    // Many servers answer any address with their start page, which must not pass for a rule.
    const hash = crypto.subtle && new Uint8Array(await crypto.subtle.digest("SHA-256", content), 0, 8);
    if (hash && !path.includes([...hash].map((byte) => byte.toString(16).padStart(2, "0")).join(""))) throw new Error("it has another content");
    return content;
  } catch (cause) {
    const advice = "The module needs the folders module/, validator/ and rules/ of one build of the site.";
    throw new Error(`ahbcheck: cannot load ${url} (${/** @type {Error} */ (cause).message}). ${advice}`, { cause });
  }
}

/** The copy has a buffer of its own, which Node's may not. @param {URL} url */
const readFile = async (url) => new Uint8Array(await (await import("node:fs/promises")).readFile(url));

/** @param {URL} url */
async function download(url) {
  const patience = new AbortController();
  const timer = setTimeout(() => patience.abort(new Error("timeout")), PATIENCE);
  const response = await fetch(url, { signal: patience.signal }).finally(() => clearTimeout(timer));
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

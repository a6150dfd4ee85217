// Reads files. The full engine opens .gz and .zip, with the code and the limits of the command. It does so in a
// worker of its own, so that checking goes on meanwhile, and a cancel or the end of the drop frees its memory.
import { loadEngine } from "./engine.js";
import { config } from "./page.js";

/** Goes by the content, since names often lie. The engine takes a closer look. @param {Bytes} bytes */
const mayBePacked = (bytes) => (bytes[0] === 0x1f && bytes[1] === 0x8b) || (bytes[0] === 0x50 && bytes[1] === 0x4b);

/**
 * @param {Iterable<File>} chosen
 * @param {AbortSignal} signal
 * @returns {Promise<Input[]>} of no use once the signal is aborted
 */
export async function readFiles(chosen, signal) {
  const unpacker = new Unpacker(signal);
  const inputs = [];
  const waiting = [...chosen];
  const begin = (batch = waiting.splice(0, BATCH)) => ({ batch, reading: readTogether(batch.filter(({ size }) => size > 0 && size <= SMALL)) });
  for (let next = begin(); next.batch.length > 0 && !signal.aborted; ) {
    const { batch, reading } = next;
    next = begin(); // asking for the sizes takes as long as the reading, and can go on beside it
    const read = await reading;
    for (const file of batch) if (!signal.aborted) inputs.push(await readFile(file, read.get(file), unpacker));
  }
  unpacker.stop();
  return inputs.flat();
}

/** How many files are read at once, if each has at most so many bytes. */
const [BATCH, SMALL] = [200, 64 * 1024];

/**
 * Reads small files as one, since each request to the browser takes longer than the check of such a file.
 * @param {File[]} small
 * @returns {Promise<Map<File, Bytes>>} empty if one of them fails, so that each gets its own try and its own error
 */
async function readTogether(small) {
  const joined = small.length > 1 ? await new Blob(small).arrayBuffer().catch(() => undefined) : undefined;
  if (joined?.byteLength !== small.reduce((sum, { size }) => sum + size, 0)) return new Map();
  let at = 0;
  return new Map(small.map((file) => [file, new Uint8Array(joined.slice(at, (at += file.size)))]));
}

/**
 * @param {File} file
 * @param {Bytes | undefined} read its content, if that is at hand
 * @param {Unpacker} unpacker
 * @returns {Promise<Input[]>}
 */
async function readFile(file, read, unpacker) {
  const { name } = file;
  if (file.size > config.maxBytes) return [{ name, content: "large" }];
  try {
    const content = read ?? new Uint8Array(await file.arrayBuffer());
    return mayBePacked(content) ? await unpacker.unpack(name, content).catch(() => [{ name, content: "engine" }]) : [{ name, content }];
  } catch (error) {
    return [{ name, content: `other ${error instanceof Error ? error.message : error}` }];
  }
}

class Unpacker {
  /** @type {Worker | undefined} */ #worker;
  /** One failure to load is enough for one drop. @type {ReturnType<typeof loadEngine> | undefined} */ #engine;
  #signal;

  /** @param {AbortSignal} signal */
  constructor(signal) {
    this.#signal = signal;
  }

  /**
   * @param {string} name
   * @param {Bytes} packed
   * @returns {Promise<Input[]>}
   */
  async unpack(name, packed) {
    if (!this.#worker) {
      const [module, script] = await this.#unlessCancelled((this.#engine ??= loadEngine(config.fullEngine || config.engine)));
      this.#worker = new Worker(script);
      await this.#ask({ module, rules: config.rules });
    }
    return (await this.#ask({ name, packed })).inputs;
  }

  stop() {
    this.#worker?.terminate();
    this.#worker = undefined;
  }

  /** Sends a message of worker.js and waits for the answer. After a failure, the next file gets a new worker. @param {object} message */
  #ask(message) {
    const worker = /** @type {Worker} */ (this.#worker);
    const answer = new Promise((resolve, reject) => {
      worker.onmessage = ({ data }) => (data.ready || data.inputs ? resolve(data) : reject(new Error("the worker died")));
      worker.onerror = (event) => (event.preventDefault(), reject(new Error(event.message)));
      worker.postMessage(message);
    });
    return this.#unlessCancelled(answer).catch((error) => (this.stop(), Promise.reject(error)));
  }

  /**
   * @template T
   * @param {Promise<T>} work
   * @returns {Promise<T>}
   */
  #unlessCancelled(work) {
    const signal = this.#signal;
    return new Promise((resolve, reject) => {
      if (signal.aborted) reject(signal.reason);
      signal.addEventListener("abort", reject);
      work.then(resolve, reject).finally(() => signal.removeEventListener("abort", reject));
    });
  }
}

/**
 * The files of a drop, with those inside dropped folders. Call it during the event.
 * @param {DataTransfer} transfer
 * @returns {Promise<File[]>}
 */
export async function droppedFiles(transfer) {
  const entries = [...transfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some((entry) => entry.isDirectory)) return [...transfer.files];
  for (const entry of entries) {
    if (entry.isFile) continue;
    const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
    for (;;) {
      /** @type {FileSystemEntry[]} */
      const more = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
      if (more.length === 0) break;
      entries.push(...more.filter((inner) => !inner.name.startsWith(".")));
    }
  }
  const found = await Promise.all(entries.filter((entry) => entry.isFile).map(fileOf));
  return found.sort((a, b) => a.name.localeCompare(b.name));
}

/** @param {FileSystemEntry} entry one that is a file */
async function fileOf(entry) {
  /** @type {File} */
  const file = await new Promise((resolve, reject) => /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject));
  return new File([file], entry.fullPath.slice(1));
}

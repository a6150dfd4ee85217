// Reads files, .gz and .zip among them, within the limits that the command has too.
import { config } from "./page.js";

/** Why a file cannot be read; the message is a reason that the engine words. */
class Refusal extends Error {}

/** What is left of the limits for one file and all that it holds. @typedef {{bytes: number, entries: number, signal: AbortSignal}} Budget */

/**
 * @param {File} file
 * @param {AbortSignal} signal
 * @returns {Promise<Input[]>}
 */
export async function readFile(file, signal) {
  try {
    if (file.size > config.maxBytes) throw new Refusal("large");
    const bytes = new Uint8Array(await file.arrayBuffer());
    return await unpack(file.name, bytes, 0, { bytes: config.maxBytes, entries: config.maxEntries, signal });
  } catch (error) {
    return [{ name: file.name, content: reasonOf(error) }];
  }
}

/** @param {unknown} error */
const reasonOf = (error) => (error instanceof Refusal ? error.message : `other ${error instanceof Error ? error.message : error}`);

/**
 * Goes by the content, since names often lie.
 * @param {string} name
 * @param {Bytes} bytes
 * @param {number} depth
 * @param {Budget} budget
 * @returns {Promise<Input[]>}
 */
async function unpack(name, bytes, depth, budget) {
  const gzip = bytes[0] === 0x1f && bytes[1] === 0x8b;
  const zip = bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] === 3 || bytes[2] === 5);
  if (!gzip && !zip) return [{ name, content: bytes }];
  if (depth >= config.maxDepth) throw new Refusal("deep");
  if (gzip) return unpack(name, await inflate(bytes, "gzip", budget), depth + 1, budget);

  /** @type {Input[]} */
  const inputs = [];
  for (const entry of zipEntries(bytes, budget)) {
    const path = `${name}/${entry.name}`;
    try {
      inputs.push(...(await unpack(path, await extract(entry, budget), depth + 1, budget)));
    } catch (error) {
      if (budget.bytes < 0 || budget.signal.aborted) throw error;
      inputs.push({ name: path, content: reasonOf(error) });
    }
  }
  if (inputs.length === 0) throw new Refusal("empty");
  return inputs;
}

/**
 * @param {Bytes} bytes
 * @param {"gzip" | "zip"} format for the error
 * @param {Budget} budget
 */
async function inflate(bytes, format, budget) {
  // Small pieces keep the page responsive, and stop a compression bomb soon after the limit.
  let fed = 0;
  const pieces = new ReadableStream({
    async pull(controller) {
      if (fed >= bytes.length) return controller.close();
      if (fed > 0) await new Promise((resolve) => setTimeout(resolve));
      controller.enqueue(bytes.subarray(fed, (fed += 1 << 16)));
    },
  });
  const reader = pieces.pipeThrough(new DecompressionStream("gzip")).getReader();
  const chunks = [];
  let size = 0;
  for (;;) {
    const { value } = await reader.read().catch((error) => {
      throw new Refusal(`${format} ${error.message}`);
    });
    if (!value) break;
    budget.signal.throwIfAborted();
    if ((budget.bytes -= value.length) < 0) {
      await reader.cancel();
      throw new Refusal("bomb");
    }
    chunks.push(value);
    size += value.length;
  }
  const whole = new Uint8Array(size);
  chunks.reduce((offset, chunk) => (whole.set(chunk, offset), offset + chunk.length), 0);
  return whole;
}

/** @typedef {{name: string, locked: boolean, method: number, crc: number, size: number, packed: Bytes}} ZipEntry */

/**
 * @param {ZipEntry} entry
 * @param {Budget} budget
 */
async function extract({ locked, method, crc, size, packed }, budget) {
  if (locked) throw new Refusal("locked");
  if (method === 0) {
    if ((budget.bytes -= packed.length) < 0) throw new Refusal("bomb");
    return packed.slice();
  }
  if (method !== 8) throw new Refusal(`method ${method}`);
  // In a gzip frame, the browser verifies the checksum and the size.
  const framed = new Uint8Array(packed.length + 18);
  framed.set([0x1f, 0x8b, 8]);
  framed.set(packed, 10);
  const trailer = new DataView(framed.buffer, framed.length - 8);
  trailer.setUint32(0, crc, true);
  trailer.setUint32(4, size, true);
  return inflate(framed, "zip", budget);
}

/**
 * Lists the files in the central directory (PKWARE's APPNOTE, 4.3.12 and 4.3.16).
 * @param {Bytes} bytes
 * @param {Budget} budget
 * @returns {ZipEntry[]}
 */
function zipEntries(bytes, budget) {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const damaged = () => new Refusal("zip central directory");
  /** @type {(at: number, size: 2 | 4) => number} */
  const number = (at, size) => {
    if (at < 0 || at + size > bytes.length) throw damaged();
    return size === 2 ? view.getUint16(at, true) : view.getUint32(at, true);
  };
  let end = bytes.length - 22;
  while (number(end, 4) !== 0x06054b50) if (--end < bytes.length - 22 - 0xffff) throw damaged();
  const count = number(end + 10, 2);
  if ((budget.entries -= count) < 0) throw new Refusal("many");

  const entries = [];
  for (let i = 0, at = number(end + 16, 4); i < count; i++) {
    if (number(at, 4) !== 0x02014b50) throw damaged();
    const [nameEnd, local] = [at + 46 + number(at + 28, 2), number(at + 42, 4)];
    const name = new TextDecoder().decode(bytes.subarray(at + 46, nameEnd));
    const start = local + 30 + number(local + 26, 2) + number(local + 28, 2);
    if (!/\/$|(^|\/)(__MACOSX\/|\.DS_Store$)/.test(name)) {
      entries.push({
        name, locked: (number(at + 8, 2) & 1) === 1, method: number(at + 10, 2), crc: number(at + 16, 4),
        size: number(at + 24, 4), packed: bytes.subarray(start, start + number(at + 20, 4)),
      });
    }
    at = nameEnd + number(at + 30, 2) + number(at + 32, 2);
  }
  return entries;
}

/**
 * The files of a drop, with those inside dropped folders. Call it during the event.
 * @param {DataTransfer} transfer
 * @returns {Promise<File[]>}
 */
export async function droppedFiles(transfer) {
  const entries = [...transfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some((entry) => entry.isDirectory)) return [...transfer.files];
  const found = [];
  for (const entry of entries) {
    if (entry.isFile) {
      /** @type {File} */
      const file = await new Promise((resolve, reject) => /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject));
      found.push(new File([file], entry.fullPath.slice(1)));
      continue;
    }
    const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
    for (;;) {
      /** @type {FileSystemEntry[]} */
      const more = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
      if (more.length === 0) break;
      entries.push(...more.filter((inner) => !inner.name.startsWith(".")));
    }
  }
  return found.sort((a, b) => a.name.localeCompare(b.name));
}

// The user's files. Their bytes live here and not in the worker, so that they outlive it.
import { decode, encode, fitsLatin1, WIDENED } from "./encoding.js";
import { History } from "./history.js";

/** @typedef {import("./history.js").Splice} Splice */

/**
 * What the history must know of a change besides its edits.
 * @typedef {object} Circumstances
 * @property {number} caret before the change
 * @property {number} [behind] how many characters of the first edit lie behind the caret afterwards
 * @property {string} [keystroke] see History.add
 * @property {boolean} [fresh] see History.add
 */

/** How many bytes around a row are searched for its indentation and its line break. */
const NEARBY = 256;

export class OpenFile {
  history = new History();

  /**
   * @param {number} id
   * @param {Input} input
   */
  constructor(id, { name, content, encoding = "" }) {
    this.id = id;
    this.name = name;
    this.failure = typeof content === "string" ? content : "";
    this.bytes = typeof content === "string" ? new Uint8Array() : content;
    /** That of core/message, or WIDENED; "" until the engine has told. Edits never make it guess again. */
    this.encoding = encoding;
  }

  /** Whether it differs from what was opened or last downloaded. */
  get unsaved() {
    return this.history.done !== this.history.saved;
  }

  /**
   * Makes a change, as one step of undo. Every edit of a file comes through here.
   * @param {Edit[]} edits in ascending order, with the offsets of before the change
   * @param {Circumstances} circumstances
   * @returns {{caret: number, moved: (offset: number) => number}} the caret afterwards, and where an offset
   *   that lay before the edits is now: a change of encoding moves it
   */
  change(edits, { caret, behind = 0, keystroke = "", fresh = false }) {
    const before = { caret, encoding: this.encoding };
    /** @type {Splice[][]} */
    const patches = [];
    const foreign = edits.some(({ text }) => !fitsLatin1(text));
    let widened = (/** @type {number} */ offset) => offset;
    if (edits[0].length === this.bytes.length) this.encoding = foreign ? WIDENED : "latin1";
    else if (foreign && this.encoding === "latin1") widened = this.#recode(WIDENED, patches);

    const splices = edits.map(({ offset, length, text }) => (
      { offset: widened(offset), length: widened(offset + length) - widened(offset), bytes: encode(text, this.encoding) }));
    patches.push(this.#apply(splices));
    const { text } = edits[0];
    const reached = splices[0].offset + encode(text.slice(0, text.length - behind), this.encoding).length;

    // In UTF-8, the characters of ISO 8859-1 start with no byte above 0xC3.
    const fitsAgain = this.encoding === WIDENED && !this.bytes.some((byte) => byte > 0xc3);
    const narrowed = fitsAgain ? this.#recode("latin1", patches) : (/** @type {number} */ offset) => offset;
    const after = { caret: narrowed(reached), encoding: this.encoding };
    this.history.add({ patches, before, after }, keystroke, fresh);
    return { caret: after.caret, moved: (offset) => narrowed(widened(offset)) };
  }

  /**
   * Puts the EDIFACT in place of its JSON form, or of its encoding for transport. That is no step of its own to undo, as it would at once be
   * made again: it goes with the change that brought the JSON, if there was one.
   * @param {Bytes} bytes
   */
  convert(bytes) {
    this.encoding = "";
    this.history.amend(this.#apply([{ offset: 0, length: this.bytes.length, bytes }]), { caret: 0, encoding: "" });
  }

  /**
   * Takes the last change back, or makes it again.
   * @param {"undo" | "redo"} direction
   * @returns {number | undefined} where the caret goes, if there was a change
   */
  travel(direction) {
    const standing = this.history.travel(direction, (patch) => this.#apply(patch));
    this.encoding = standing?.encoding ?? this.encoding;
    return standing?.caret;
  }

  /** @param {number} from @param {number} to */
  text(from, to) {
    return decode(this.bytes.subarray(Math.max(from, 0), to), this.encoding);
  }

  /** The blanks and line breaks that end at an offset. @param {number} offset */
  blanksBefore(offset) {
    return /[ \t\r\n]*$/.exec(this.text(offset - NEARBY, offset))?.[0] ?? "";
  }

  /**
   * Tells what goes when some rows go. If they have their lines to themselves, that takes in one line break,
   * so that no blank line stays; else none, so that no two lines become one.
   * @param {number} from
   * @param {number} end of the last row, or of the blanks after it
   * @returns {{from: number, to: number, atLineStart: boolean}} the last says where the gap then is
   */
  wholeLines(from, end) {
    const size = (/** @type {string} */ text) => encode(text, this.encoding).length;
    const to = Math.max(end - size(/[\r\n]\s*$/.exec(this.blanksBefore(end))?.[0] ?? ""), from);
    const above = /(^|\r\n|\n|\r)([ \t]*)$/.exec(this.text(from - NEARBY, from));
    const below = /^[ \t]*(\r\n|\n|\r|$)/.exec(this.text(to, to + NEARBY));
    if (!above || !below) return { from, to, atLineStart: above !== null };
    if (below[1] || !above[1]) return { from: from - size(above[2]), to: to + size(below[0]), atLineStart: true };
    return { from: from - size(above[0]), to: to + size(below[0]), atLineStart: false };
  }

  /**
   * Writes the same text in the other of "latin1" and WIDENED.
   * @param {string} encoding
   * @param {Splice[][]} patches gets the patch that takes it back
   * @returns {(offset: number) => number} where an offset is afterwards
   */
  #recode(encoding, patches) {
    const [old, was] = [this.bytes, this.encoding];
    const upTo = (/** @type {number} */ offset) => encode(decode(old.subarray(0, offset), was), encoding);
    patches.push(this.#apply([{ offset: 0, length: old.length, bytes: upTo(old.length) }]));
    this.encoding = encoding;
    return (offset) => upTo(offset).length;
  }

  /**
   * @param {Splice[]} splices
   * @returns {Splice[]} those that take them back
   */
  #apply(splices) {
    const old = this.bytes;
    const bytes = new Uint8Array(splices.reduce((size, s) => size + s.bytes.length - s.length, old.length));
    let [read, written] = [0, 0];
    const inverse = splices.map((s) => {
      bytes.set(old.subarray(read, s.offset), written);
      const offset = written + s.offset - read;
      bytes.set(s.bytes, offset);
      [read, written] = [s.offset + s.length, offset + s.bytes.length];
      return { offset, length: s.bytes.length, bytes: old.slice(s.offset, read) };
    });
    bytes.set(old.subarray(read), written);
    this.bytes = bytes;
    return inverse;
  }
}

/** By id, in the order of opening. @type {Map<number, OpenFile>} */
export const files = new Map();

let lastId = 0;

/**
 * @param {Input} input
 * @param {number} id
 */
export function addFile(input, id = lastId + 1) {
  const file = new OpenFile(id, input);
  lastId = Math.max(lastId, id);
  files.set(id, file);
  return file;
}

/** How many bytes, and how many files, go to the engine in one message. */
const [BATCH_BYTES, BATCH_FILES] = [256 * 1024, 512];

/**
 * Puts a file and those after it together, as long as they fit into one message. Each has its id and its
 * length before it, as 32-bit numbers.
 * @param {number} id
 * @returns {Bytes} empty if that file is large or cannot be read
 */
export function smallFilesFrom(id) {
  const HEAD = 8;
  const batch = [];
  let size = 0;
  for (const file of files.values()) {
    if (batch.length === 0 && file.id !== id) continue;
    if (file.failure || size + HEAD + file.bytes.length > BATCH_BYTES || batch.length === BATCH_FILES) break;
    batch.push(file);
    size += HEAD + file.bytes.length;
  }
  const joined = new Uint8Array(size);
  const heads = new DataView(joined.buffer);
  let at = 0;
  for (const { id, bytes } of batch) {
    heads.setUint32(at, id, true);
    heads.setUint32(at + 4, bytes.length, true);
    joined.set(bytes, at + HEAD);
    at += HEAD + bytes.length;
  }
  return joined;
}

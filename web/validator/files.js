// The user's files. Their bytes live here and not in the worker, so that they outlive it.

/** @typedef {{offset: number, length: number, bytes: Bytes}} Splice */
/** @typedef {{splices: Splice[], caret: number}} Step an entry of the history; caret is where it was before */

/** Keystrokes that follow each other faster than this are undone together. */
const BURST = 1000;

export class OpenFile {
  /** @type {Step[][]} */ #undo = [];
  /** @type {Step[][]} */ #redo = [];
  #typed = -Infinity;

  /**
   * @param {number} id
   * @param {Input} input
   */
  constructor(id, { name, content }) {
    this.id = id;
    this.name = name;
    this.failure = typeof content === "string" ? content : "";
    this.bytes = typeof content === "string" ? new Uint8Array() : content;
  }

  get canUndo() {
    return this.#undo.length > 0;
  }

  get canRedo() {
    return this.#redo.length > 0;
  }

  /**
   * @param {Splice[]} splices in ascending order, with the offsets of before the change
   * @param {number} caret before the change
   * @param {boolean} typing
   */
  change(splices, caret, typing) {
    const step = { splices: this.#apply(splices), caret };
    const now = performance.now();
    if (typing && now - this.#typed < BURST && this.canUndo) this.#undo.at(-1)?.push(step);
    else this.#undo.push([step]);
    this.#typed = typing ? now : -Infinity;
    this.#redo = [];
  }

  /**
   * Puts the EDIFACT in place of its JSON form. That is no step of its own to undo, as it would at once be
   * made again: it goes with the change that brought the JSON, if there was one.
   * @param {Bytes} bytes
   */
  convert(bytes) {
    const splices = this.#apply([{ offset: 0, length: this.bytes.length, bytes }]);
    this.#undo.at(-1)?.push({ splices, caret: 0 });
    this.#typed = -Infinity;
    this.#redo = [];
  }

  /**
   * Takes the last change back, or makes it again.
   * @param {"undo" | "redo"} direction
   * @param {number} caret
   * @returns {number | undefined} where the caret goes, if there was a change
   */
  travel(direction, caret) {
    const [from, to] = direction === "undo" ? [this.#undo, this.#redo] : [this.#redo, this.#undo];
    const steps = from.pop()?.reverse();
    if (!steps) return undefined;
    this.#typed = -Infinity;
    to.push(steps.map((step) => ({ splices: this.#apply(step.splices), caret })));
    return steps.at(-1)?.caret;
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

// The undo history of one file, and which of its states was last downloaded.

/** @typedef {{offset: number, length: number, bytes: Bytes}} Splice */
/** @typedef {{caret: number, encoding: string}} Standing */
/**
 * One step of undo. Its patches lead from the state on its one side to that on the other, last to first.
 * @typedef {{patches: Splice[][], before: Standing, after: Standing}} Step
 */

export class History {
  /** @type {Step[]} */ steps = [];
  /** How many of the steps are in force; the others can be redone. */
  done = 0;
  /** What `done` was when the file was opened or downloaded; -1 if that state cannot be reached any more. */
  saved = 0;
  /** The kind of keystroke that may still join the last step. */
  #run = "";

  /**
   * Keystrokes of one kind are undone together, as long as each starts where the last one ended.
   * @param {Step} step
   * @param {string} keystroke "" for a change that is none
   * @param {boolean} fresh it starts a step of its own in any case
   */
  add(step, keystroke, fresh) {
    const last = this.steps[this.done - 1];
    if (keystroke && !fresh && keystroke === this.#run && last.after.caret === step.before.caret) {
      last.patches.push(...step.patches);
      last.after = step.after;
      return;
    }
    if (this.saved > this.done) this.saved = -1;
    this.steps.splice(this.done++, Infinity, step);
    this.#run = keystroke;
  }

  /** Adds to the last step what followed from it, if there is such a step. @param {Splice[]} patch @param {Standing} after */
  amend(patch, after) {
    this.steps.length = this.done;
    this.#run = "";
    const last = this.steps.at(-1);
    if (!last) return;
    last.patches.push(patch);
    last.after = after;
  }

  /**
   * Takes the last step back, or makes it again.
   * @param {"undo" | "redo"} direction
   * @param {(patch: Splice[]) => Splice[]} apply changes the bytes, and returns what takes that back
   * @returns {Standing | undefined} if there was a step
   */
  travel(direction, apply) {
    const back = direction === "undo";
    const step = this.steps[back ? this.done - 1 : this.done];
    if (!step) return undefined;
    this.done += back ? -1 : 1;
    this.#run = "";
    step.patches = step.patches.reverse().map(apply);
    return back ? step.before : step.after;
  }

  markSaved() {
    this.saved = this.done;
    this.#run = "";
  }
}

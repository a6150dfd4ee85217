// The full engine on its way to taking over from the lean one. It loads and checks out of sight while the
// lean one serves the user, and is handed the state until nothing has changed in between.
import { Engine } from "./engine.js";
import { config } from "./page.js";

/**
 * Where the lean engine stands.
 * @typedef {object} Standing
 * @property {string} basis the script for all that a check depends on
 * @property {number} revision of the files' bytes
 * @property {string} view the script for the rest
 * @property {string} verdict
 */

export class Successor {
  /** @type {Standing | undefined} */ #told;
  /** @type {Frame | undefined} */ #frame;
  #failed;

  /** @param {{advanced: () => void, failed: () => void}} listener */
  constructor({ advanced, failed }) {
    const unseen = () => {};
    this.#failed = failed;
    this.engine = new Engine(config.fullEngine, {
      ready: advanced,
      frame: (frame) => ((this.#frame = frame), advanced()),
      failed,
      panel: unseen,
      progress: unseen,
    });
  }

  /** Whether it is working on a state that it was told. */
  get catchingUp() {
    return this.#told !== undefined && !this.engine.idle;
  }

  /**
   * Brings it nearer to the lean engine.
   * @param {Standing} now
   * @returns {Frame | undefined} its frame, if it stands exactly there and can take over
   */
  follow(now) {
    if (!this.engine.idle) return undefined;
    const told = this.#told;
    const checked = told?.basis === now.basis && told.revision === now.revision && told.verdict === now.verdict;
    if (!checked || told.view !== now.view) {
      this.#told = now;
      this.engine.run(checked ? now.view : ["reset", now.basis, now.view].join("\n"));
      return undefined;
    }
    if (!now.verdict || this.#frame?.verdict) return this.#frame;
    // It could not load the rules, and must not take away a verdict that the user has.
    this.engine.stop();
    this.#failed();
    return undefined;
  }
}

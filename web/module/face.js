// The functions that ahbcheck.d.ts promises. They check their arguments, and leave the work to the engine.
import { call } from "./engine.js";

/** @type {typeof import("./ahbcheck.js").validate} */
export async function validate(input, options) {
  return parse(await call("validate", bytesOf(input), settings(options, ["lang", "edition", "now", "facts"])));
}

/** @type {typeof import("./ahbcheck.js").toJSON} */
export async function toJSON(input, options) {
  return parse(await call("toJSON", bytesOf(input), settings(options, ["lang", "edition"])));
}

/** @type {typeof import("./ahbcheck.js").toEDIFACT} */
export async function toEDIFACT(json, options) {
  if (kindOf(json) !== "String" && kindOf(json) !== "Object") throw misuse("the JSON must be an object or a string", json);
  const text = typeof json === "string" ? json : JSON.stringify(json, null, 1);
  return call("toEDIFACT", new TextEncoder().encode(text), settings(options, ["lang", "recount"]));
}

/** @param {Bytes} json */
const parse = (json) => JSON.parse(new TextDecoder().decode(json));

/** Unlike instanceof, this also knows the values of another frame or of a test runner's sandbox. @param {unknown} value */
const kindOf = (value) => Object.prototype.toString.call(value).slice("[object ".length, -1);

/** @param {string} rule @param {unknown} value */
const misuse = (rule, value) => new TypeError(`ahbcheck: ${rule}, not ${kindOf(value)}`);

/**
 * Copies an input, since the caller may reuse its buffer before the engine's turn has come.
 * @param {any} input
 * @returns {Bytes}
 */
function bytesOf(input) {
  switch (kindOf(input)) {
    case "Uint8Array":
      return new Uint8Array(input);
    case "ArrayBuffer":
      return new Uint8Array(input).slice();
    case "String":
      return /[^\0-\xff]/.test(input) ? new TextEncoder().encode(input) : latin1(input);
  }
  throw misuse("the input must be a string, a Uint8Array or an ArrayBuffer", input);
}

/** @param {string} text */
function latin1(text) {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** @type {Record<string, string>} */
const KINDS = { lang: "String", edition: "String", now: "Date", facts: "Object", recount: "Boolean" };

/**
 * Gives every option as a string. A misspelt one is refused, since without it the verdict might be another.
 * @param {any} options
 * @param {string[]} known
 */
function settings(options = {}, known) {
  if (kindOf(options) !== "Object") throw misuse("the options must be an object", options);
  for (const [name, value] of Object.entries(options)) {
    if (!known.includes(name)) throw new TypeError(`ahbcheck: there is no option "${name}"; there are ${known.join(", ")}`);
    if (value !== undefined && kindOf(value) !== KINDS[name]) throw misuse(`the option "${name}" must be of type ${KINDS[name]}`, value);
  }
  const { lang = "de", edition = "", now = new Date(), facts, recount = false } = options;
  if (Number.isNaN(now.getTime())) throw new TypeError('ahbcheck: the option "now" is an invalid date');
  return { lang, edition, now: now.toISOString(), facts: JSON.stringify({ format: 1, ...facts }), recount: String(recount) };
}

// Uses the module as a program would: node module.mjs SITE NOW FILE… It prints a line of results for each file.
import assert from "node:assert/strict";
import { cp, mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";

const [site, time, ...files] = process.argv.slice(2);
const open = (folder) => import(pathToFileURL(join(folder, "module/ahbcheck.js")).href);
const globals = Object.keys(globalThis);
const module = await open(site);
const { validate, toJSON, toEDIFACT } = module;
const now = new Date(time);
assert.deepEqual(Object.keys(module), ["toEDIFACT", "toJSON", "validate"]);

// All at once, so that the calls must wait for each other.
const inputs = await Promise.all(files.map((file) => readFile(file)));
for (const report of await Promise.all(inputs.map((input) => validate(input, { now, lang: "en" })))) console.log(JSON.stringify(report));

const [order] = inputs;
const json = await toJSON(order);
console.log(JSON.stringify(json));
assert.deepEqual(Buffer.from(await toEDIFACT(json)), order);
assert.deepEqual(Buffer.from(await toEDIFACT(JSON.stringify(json))), order);

// Every form of input gives the same, also with umlauts.
const umlauts = Buffer.from(order.toString("latin1").replace("BGM+", "BGM+ä"), "latin1");
const report = await validate(umlauts, { now });
for (const input of [umlauts.toString("latin1"), new Uint8Array(umlauts).buffer, gzipSync(umlauts)]) assert.deepEqual(await validate(input, { now }), report);

const codes = async (input) => (await validate(input, { now })).findings.map((finding) => finding.code).join(" ");
json.interchanges[0].items[1].items.splice(1, 1);
assert.match(await codes(await toEDIFACT(json)), /count/);
assert.doesNotMatch(await codes(await toEDIFACT(json, { recount: true })), /count/);
assert.equal((await validate("")).verdict, "invalid");

for (const [call, words] of [
  [() => validate(7), /^TypeError: .*the input must be a string.*not Number/],
  [() => validate(order, null), /^TypeError: .*the options must be an object/],
  [() => validate(order, { language: "en" }), /^TypeError: .*no option "language"; there are lang, /],
  [() => validate(order, { now: "today" }), /^TypeError: .*"now" must be of type Date/],
  [() => validate(order, { now: new Date("today") }), /^TypeError: .*invalid date/],
  [() => validate(order, { lang: "fr" }), /"de" or "en", not "fr"/],
  [() => validate(order, { edition: "FV9999" }), /keine Handbücher der Ausgabe FV9999; vorhanden sind FV/],
  [() => validate(order, { lang: "en", facts: { roles: { 9900259000002: "Bäcker" } } }), /"facts".*"9900259000002": expected LF/],
  [() => validate(gzipSync(order).subarray(0, 30), { lang: "en" }), /^Error: ahbcheck: \w/],
  [() => toJSON("", { lang: "en" }), /nothing to convert: \w/],
  [() => toJSON(JSON.stringify(json), { lang: "en" }), /JSON already/],
  [() => toEDIFACT(order), /^TypeError: .*an object or a string/],
  [() => toEDIFACT({ ...json, format: 12 }, { lang: "en" }), /\.format: .*12/],
]) await assert.rejects(call, words);
assert.deepEqual(Object.keys(globalThis), globals);

// A missing file is named and gives no verdict, and the next call tries again.
const copy = await mkdtemp(join(tmpdir(), "ahbcheck-module-"));
try {
  const add = (folder) => cp(join(site, folder), join(copy, folder), { recursive: true });
  await add("module");
  const partial = await open(copy);
  for (const folder of ["validator", "rules"]) {
    await assert.rejects(partial.validate(umlauts, { now }), new RegExp(`cannot load file:\\S*/${folder}/`));
    await add(folder);
  }
  assert.deepEqual(await partial.validate(umlauts, { now }), report);
} finally {
  await rm(copy, { recursive: true });
}

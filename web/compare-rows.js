// Pairs the rows of two outlines by their keys. What the keys and digests stand for is known to
// app/internal/comparison alone, whose Compare does the same for the static pages; a test holds the two together.

/**
 * @typedef {object} Row
 * @property {string[]} keys
 * @property {number} kind 1 group, 2 segment, 3 data element, 4 code
 * @property {string} anchor
 * @property {string} label
 * @property {string} [name]
 * @property {string} [status]
 * @property {string} meaning
 * @property {string} [wording]
 * @property {string} [position]
 * @property {boolean} [loose]
 * @property {Row[]} [rows]
 */
/** @typedef {"same" | "renamed" | "changed" | "added" | "removed"} State */
/** @typedef {{before?: Row, after?: Row, state: State, inside: Pair[]}} Pair */

/**
 * @param {Row[]} before
 * @param {Row[]} after
 * @returns {Pair[]}
 */
export function compare(before = [], after = []) {
  const partner = partners(before, after);
  /** @type {Pair[]} */
  const pairs = [];
  /** @param {Row | undefined} old @param {Row | undefined} row */
  const add = (old, row) => {
    if ((old && row) || !(old ?? row)?.loose) {
      pairs.push({ before: old, after: row, state: state(old, row), inside: compare(old?.rows, row?.rows) });
    }
  };
  /** @param {number} start */
  const removedFrom = (start) => {
    for (let i = start; i < before.length && !partner.has(before[i]); i++) add(before[i], undefined);
  };
  removedFrom(0);
  for (const row of after) {
    const old = partner.get(row);
    add(old, row);
    if (old) removedFrom(before.indexOf(old) + 1);
  }
  return pairs;
}

/** @param {Row[]} before @param {Row[]} after */
function partners(before, after) {
  /** @type {Map<Row, Row>} */
  const partner = new Map();
  after[0]?.keys.forEach((_, level) => {
    for (const row of after) {
      const key = row.keys[level];
      const old = key && !partner.has(row) && before.find((other) => other.keys[level] === key && !partner.has(other));
      if (old) partner.set(row, old).set(old, row);
    }
  });
  return partner;
}

/** @param {Row | undefined} before @param {Row | undefined} after @returns {State} */
function state(before, after) {
  if (!before || !after) return after ? "added" : "removed";
  /** @param {string} [a] @param {string} [b] */
  const differ = (a, b) => a && b && a !== b;
  if (before.meaning !== after.meaning || differ(before.position, after.position)) return "changed";
  return differ(before.wording, after.wording) ? "renamed" : "same";
}

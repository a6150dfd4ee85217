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
 * @property {boolean} [damaged]
 * @property {boolean} [stray]
 * @property {Row[]} [rows]
 */
/** @typedef {"same" | "renamed" | "changed" | "added" | "removed" | "unclear"} State */
/** @typedef {{before?: Row, after?: Row, state: State, counts: boolean, inside: Pair[]}} Pair */

/**
 * @param {Row[]} before
 * @param {Row[]} after
 * @param {{counted?: boolean, unclear?: boolean}} outer what the enclosing rows mean for a row that only one book has
 * @returns {Pair[]}
 */
export function compare(before = [], after = [], outer = {}) {
  const partner = partners(before, after);
  /** @type {Pair[]} */
  const pairs = [];
  /** @param {Row | undefined} old @param {Row | undefined} row */
  const add = (old, row) => {
    const alone = /** @type {Row} */ (old ?? row);
    if (old && row) {
      const inside = compare(old.rows, row.rows, { unclear: hollow(old) || hollow(row) });
      pairs.push({ before: old, after: row, state: state(old, row), counts: !bare(old) || !bare(row), inside });
    } else if (!alone.loose) {
      const inner = { counted: outer.counted || !bare(alone), unclear: outer.unclear || alone.stray };
      pairs.push({
        before: old, after: row, state: inner.unclear ? "unclear" : row ? "added" : "removed",
        counts: !outer.counted && !bare(alone), inside: compare(old?.rows, row?.rows, inner),
      });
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

/** A data element that says nothing but which codes it has. @param {Row} row */
const bare = (row) => row.kind === 3 && !row.status && !!row.rows;
/** A segment whose data elements the source has lost. @param {Row} row */
const hollow = (row) => !!row.damaged && row.kind === 2 && !row.rows;

/** @param {Row} before @param {Row} after @returns {State} */
function state(before, after) {
  /** @param {string} [a] @param {string} [b] */
  const differ = (a, b) => a && b && a !== b;
  if (before.meaning !== after.meaning && (before.damaged || after.damaged)) return "unclear";
  if (before.meaning !== after.meaning || differ(before.position, after.position)) return "changed";
  return differ(before.wording, after.wording) ? "renamed" : "same";
}

// Loads the index that app/ui/docs/search.go writes, and ranks its entries with those of the open page.
import { fold, make, terms } from "./docs-words.js";
import { entriesOfPage } from "./search-page.js";

/** @typedef {[rank: number, key: string, de: string, en: string, place: number, path: string, sparte?: string, main?: string, side?: string]} Entry */
/** @typedef {{entry: Entry, key: string, title: string, main: string, words: string, here: boolean}} Prepared */

const SHOWN = 40;
/** The best hits on the open page pass all else but an exact key. They are few, so that they bury nothing. */
const LEADING = { hits: 2, points: 30 };
const ON_PAGE = 4;
const IN_FOLDER = 2.5;

/**
 * @param {URL} root
 * @returns {Promise<(query: string, sparte: string) => HTMLAnchorElement[]>}
 */
export async function open(root) {
  const response = await fetch(new URL("search.json", root));
  if (!response.ok) throw new Error(`search.json: ${response.status}`);
  /** @type {{entries: Entry[], places: [string, string][], here: [string, string], write: [string, string], patterns: [string, string][] | null}} */
  const { entries, places, here, write, patterns } = await response.json();
  const placeWords = places.map((place) => fold(place.join(" ")));
  const shapes = (patterns ?? []).map(([key, pattern]) => ({ key, pattern: new RegExp(pattern, "i") }));
  const page = location.pathname.slice(root.pathname.length).replace(/index\.html$/, "");
  const folder = page.match(/^ahb\/[^/]+\/[^/]+\//)?.[0];

  const own = entriesOfPage(page, places.push(here) - 1);
  const ownPaths = new Set(own.map((entry) => entry[5]));
  const prepared = [...own, ...entries.filter((entry) => !ownPaths.has(entry[5]))].map((entry) => {
    const [key, title, main] = [fold(entry[1]), fold(` ${entry[2]} \n ${entry[3]} `), fold(` ${entry[7] ?? ""} `)];
    const words = `${key} ${title} ${main} ${fold(`${entry[6] ?? ""} ${entry[8] ?? ""}`)} ${placeWords[entry[4]] ?? ""}`;
    return { entry, key, title, main, words, here: entry[5].startsWith(page + "#") };
  });
  const keys = new Set(prepared.map(({ key }) => key));

  /** A value such as 1-1:1.8.0 is listed with placeholders. In a message, its colon is released. @param {string} word */
  const listed = (word) => {
    const value = word.replaceAll("?:", ":");
    const shape = shapes.find(({ pattern }) => pattern.test(value));
    return shape && !keys.has(fold(value)) ? shape.key : value;
  };

  return (query, sparte) => {
    const wanted = terms(query.replace(/\S+/g, listed)).map((term) => term.replace(/^de(?=\d{4}$)/, ""));
    const english = document.documentElement.lang === "en";
    /** @param {{points: number}} a @param {{points: number}} b */
    const bestFirst = (a, b) => b.points - a.points;
    const hits = prepared
      .filter(({ entry, words }) => (!sparte || !entry[6] || entry[6] === sparte) && wanted.every((term) => words.includes(term)))
      .map((item) => ({ item, points: score(item, wanted) + (item.here ? ON_PAGE : folder && item.entry[5].startsWith(folder) ? IN_FOLDER : 0) }))
      .sort(bestFirst);
    for (const hit of hits.filter(({ item }) => item.here).slice(0, LEADING.hits)) hit.points += LEADING.points;
    const found = hits.sort(bestFirst).slice(0, SHOWN).map(({ item }) => item.entry);
    return withForm(found, write)
      .map(([, , de, en, place, path], i) =>
        // On the open page, a link by the anchor alone keeps the filter in the address, and loads nothing.
        make("a", { id: "search-result-" + i, role: "option", tabIndex: -1, href: path.startsWith(page + "#") ? path.slice(page.length) : root.href + path },
          make("span", {}, (english && en) || de), make("small", {}, (english && places[place][1]) || places[place][0])));
  };
}

/**
 * If the best hit is a use case, offers its form after the hits for that Prüfidentifikator.
 * @param {Entry[]} found
 * @param {[string, string]} title
 * @returns {Entry[]}
 */
function withForm(found, [de, en]) {
  const table = found[0]?.[5].match(/^ahb\/([^/]+\/[^/]+\/\d+)\/$/)?.[1];
  if (!table) return found;
  const [rank, key, , , place] = found[0];
  const other = found.findIndex((entry) => entry[1] !== key);
  const at = other < 0 ? found.length : other;
  return [...found.slice(0, at), [rank, key, `${de}: ${key}`, `${en}: ${key}`, place, `#form=${table}`], ...found.slice(at)];
}

/** @param {Prepared} item @param {string[]} wanted */
function score({ entry, key, title, main }, wanted) {
  const whole = title.includes(`${key} ${wanted.join(" ")} \n`);
  let points = entry[0] * 3 + (whole ? 5 : 0);
  // "Anmeldung" means the Anmeldung sooner than the "Ablehnung Anmeldung".
  if (wanted.some((term) => title.startsWith(` ${key} ${term}`))) points += 2;
  for (const term of wanted) {
    if (key === term || key === `[${term}]`) points += 100;
    else if (key.startsWith(term) && /[\d+[]/.test(term)) points += 40;
    else if (main.includes(` ${term} `)) points += 27;
    else if (title.includes(` ${term} `)) points += 24;
    else if (title.includes(` ${term}`) || title.includes(`-${term}`) || main.includes(` ${term}`)) points += 22;
    else if (title.includes(term)) points += 20;
    else if (fold(entry[8] ?? "").includes(term)) points += 18;
  }
  return points;
}

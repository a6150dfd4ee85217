// Loads the index that app/ui/docs/search.go writes, and ranks its entries.
import { fold, make, terms } from "./docs-words.js";

/** @typedef {[rank: number, key: string, de: string, en: string, place: number, path: string]} Entry */
/** @typedef {{entry: Entry, key: string, title: string, words: string}} Prepared */

const SHOWN = 40;

/**
 * @param {URL} root
 * @returns {Promise<(query: string) => HTMLAnchorElement[]>}
 */
export async function open(root) {
  const response = await fetch(new URL("search.json", root));
  if (!response.ok) throw new Error(`search.json: ${response.status}`);
  /** @type {{entries: Entry[], places: [string, string][]}} */
  const { entries, places } = await response.json();
  const placeWords = places.map((place) => fold(place.join(" ")));
  const prepared = entries.map((entry) => {
    const title = fold(` ${entry[2]} \n ${entry[3]} `);
    return { entry, key: fold(entry[1]), title, words: `${fold(entry[1])} ${title} ${placeWords[entry[4]]}` };
  });
  // In a book, what belongs to its type and version comes first.
  const folder = location.pathname.slice(root.pathname.length).match(/^ahb\/[^/]+\/[^/]+\//)?.[0];

  return (query) => {
    const wanted = terms(query).map((term) => term.replace(/^de(?=\d{4}$)/, ""));
    const english = document.documentElement.lang === "en";
    return prepared
      .filter(({ words }) => wanted.every((term) => words.includes(term)))
      .map((item) => ({ entry: item.entry, score: score(item, wanted) + (folder && item.entry[5].startsWith(folder) ? 2.5 : 0) }))
      .sort((a, b) => b.score - a.score)
      .slice(0, SHOWN)
      .map(({ entry: [, , de, en, place, path] }, i) =>
        make("a", { id: "search-result-" + i, role: "option", tabIndex: -1, href: root.href + path },
          make("span", {}, (english && en) || de), make("small", {}, (english && places[place][1]) || places[place][0])));
  };
}

/** @param {Prepared} item @param {string[]} wanted */
function score({ entry, key, title }, wanted) {
  const whole = title.includes(`${key} ${wanted.join(" ")} \n`);
  let points = entry[0] * 3 + (whole ? 5 : 0);
  for (const term of wanted) {
    if (key === term || key === `[${term}]`) points += 100;
    else if (key.startsWith(term) && /[\d+[]/.test(term)) points += 40;
    else if (title.includes(` ${term} `)) points += 24;
    else if (title.includes(` ${term}`) || title.includes(`-${term}`)) points += 22;
    else if (title.includes(term)) points += 20;
  }
  return points;
}

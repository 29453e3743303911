// The index and the cards, fetched when first needed and kept for the visit.

import { root } from "../engine.js";
import { Names, unpacked } from "./names.js";

/** @typedef {{name: string, fits: string, html: string}} Card */
/** @typedef {{path: string, title: Record<string, string>, job: object}} Taker a job with a blank for the name */
/**
 * @typedef {object} Index
 * @property {Names} names
 * @property {import("./words.js").Words} words
 * @property {Record<string, Taker[]>} takers by what a card `fits`
 * @property {(listed: import("./names.js").Listed, lang: string) => Promise<Card>} card
 */

/** @type {Map<string, Promise<any>>} */
const fetched = new Map();

/** @type {(address: string) => Promise<Index>} */
export function indexAt(address) {
  const url = new URL(address, root);
  return once(url, ({ langs, topics, files, takers, words }) => ({
    names: new Names(topics),
    words,
    takers,
    /** @type {Index["card"]} */
    async card({ file, name }, lang) {
      const [fits, ...html] = unpacked(await once(new URL(files[file], url)), name).split("\n");
      return { name, fits, html: html[langs.indexOf(lang)] };
    },
  }));
}

/**
 * A file that failed is asked for again the next time.
 * @type {(url: URL, prepare?: (content: any) => any) => Promise<any>}
 */
function once(url, prepare) {
  let content = fetched.get(url.href);
  if (!content) {
    content = fetch(url)
      .then((response) => response.json())
      .then(prepare);
    fetched.set(url.href, content);
    content.catch(() => fetched.delete(url.href));
  }
  return content;
}

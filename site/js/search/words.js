// The checks, tables and lessons whose words begin with those typed.

/**
 * @typedef {object} Entry
 * @property {string} shelf
 * @property {string} path
 * @property {Record<string, string>} title HTML, by language
 * @property {Record<string, string>} about
 * @property {Record<string, number>} words each with its rank, of which the lowest tells most
 */
/** @typedef {{pages: Entry[], filler: string[]}} Words */

const WITH_ENDING = 5;

/** @type {(index: Words, typed: string) => Entry[]} those that match the most words: the best first, lessons last */
export function byWords({ pages, filler }, typed) {
  const plain = typed
    .toLowerCase()
    .normalize("NFD")
    .replace(/[\u0300-\u036f.]/g, "");
  const words = plain.match(/[a-z0-9]+/g) ?? [];
  const wanted = words.filter((word) => word.length > 1 && (words.length === 1 || !filler.includes(word)));
  const scored = pages.map((entry) => {
    const ranks = wanted.map((word) => rankOf(entry, word)).filter(Number.isFinite);
    return { entry, matches: ranks.length, rank: ranks.reduce((sum, rank) => sum + rank, 0) };
  });
  const most = Math.max(1, ...scored.map(({ matches }) => matches));
  return scored
    .filter(({ matches }) => matches === most)
    .sort((a, b) => isLesson(a.entry) - isLesson(b.entry) || a.rank - b.rank)
    .map(({ entry }) => entry);
}

/** @param {Entry} entry */
const isLesson = ({ shelf }) => Number(shelf === "lessons");

/** @type {(entry: Entry, typed: string) => number} */
function rankOf({ words }, typed) {
  const stem = stemOf(typed);
  const like = Object.keys(words).filter((word) => word.startsWith(typed) || stemOf(word) === stem);
  return Math.min(...like.map((word) => words[word]));
}

/** @type {(word: string) => string} the same for a singular and its plural, in either language */
const stemOf = (word) => (word.length < WITH_ENDING ? word : word.replace(/h?[aeio]*s?$/, ""));

// From what is typed to the cards that the build has listed. The rules of spelling come with the index.

/**
 * @typedef {object} Topic
 * @property {[string, string][]} rules patterns and their replacements, in order
 * @property {boolean} suggested
 * @property {Record<string, Record<string, string>>} names by file: each name's keys, between spaces
 */
/** @typedef {{file: string, name: string}} Listed */

const MOST_SUGGESTED = 24;

export class Names {
  #topics;

  /** @param {Topic[]} topics */
  constructor(topics) {
    this.#topics = topics.map(({ rules, suggested, names }) => {
      const listed = Object.entries(names).flatMap(([file, ofFile]) =>
        Object.entries(ofFile).map(([name, keys]) => ({ file, name, keys: keys.split(" ") })),
      );
      const compiled = rules.map(([pattern, by]) => ({ pattern: new RegExp(pattern, "gi"), by }));
      /** @param {string} typed */
      const keyOf = (typed) => compiled.reduce((text, { pattern, by }) => text.replace(pattern, by), typed);
      const byKey = new Map(listed.flatMap((card) => card.keys.map((key) => [key, card])));
      return { keyOf, byKey, offered: suggested ? listed.map((card) => ({ ...card, bare: bare(card.name) })) : [] };
    });
  }

  /** @type {(typed: string) => Listed[]} */
  exactly(typed) {
    return this.#topics.flatMap(({ keyOf, byKey }) => byKey.get(keyOf(typed.trim().toLowerCase())) ?? []);
  }

  /** @type {(typed: string) => string[]} the names that begin so, or whose numbers do */
  startingWith(typed) {
    const plain = bare(typed);
    if (plain.length < 2) return [];
    const found = this.#topics.flatMap(({ keyOf, offered }) => {
      const start = keyOf(typed.trim().toLowerCase()) || plain;
      return offered.filter(
        (card) =>
          card.bare.startsWith(plain) ||
          card.keys.some((key) => key.startsWith(start)) ||
          card.bare.replace(/^\D+/, "").startsWith(plain),
      );
    });
    return found.slice(0, MOST_SUGGESTED).map(({ name }) => name);
  }
}

/** @param {string} name */
const bare = (name) => name.toLowerCase().replace(/\s/g, "");

/**
 * @param {{layouts: string[], cards: Record<string, string>}} file as py/builder/search/packing.py writes it
 * @param {string} name
 */
export function unpacked({ layouts, cards }, name) {
  const numbers = cards[name].split(" ");
  return layouts[Number(numbers[0])].replace(/¤(\d+)¤/g, (_, blank) => numbers[blank]);
}

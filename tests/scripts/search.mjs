// For tests/build/test_search.py: what the page's own scripts find for each text. JSON in, JSON out.

import { readFileSync } from "node:fs";
import { load } from "./load.mjs";

const { Names, unpacked } = await load("search/names.js");
const { byWords } = await load("search/words.js");
const { topics = [], words, typed = [], file } = JSON.parse(readFileSync(0, "utf8"));
const names = new Names(topics);

const found = typed.map((text) => ({
  cards: names.exactly(text).map(({ name }) => name),
  suggested: text.length < 8 ? names.startingWith(text) : [],
  pages: words && byWords(words, text).map(({ path }) => path),
}));
const texts = Object.keys(file?.cards ?? {}).map((name) => [name, unpacked(file, name)]);
console.log(JSON.stringify({ found, texts: Object.fromEntries(texts) }));

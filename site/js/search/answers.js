// What the search has found, as elements. Their words come from the field's templates and from the index.

import { copyOf, one } from "../dom.js";
import { root } from "../engine.js";
import { jobFragment } from "../link.js";

const BLANK = "¤";

/** @type {(search: HTMLElement, name: string) => HTMLElement} */
const part = (search, name) => copyOf(one(search, `template[data-part=${name}]`));

/** @type {(path: string, html: string) => HTMLAnchorElement} */
function link(path, html) {
  const href = new URL(`${document.documentElement.lang}/${path}`, root).href;
  return Object.assign(document.createElement("a"), { href, innerHTML: html });
}

/** @type {(search: HTMLElement, card: import("./data.js").Card, index: import("./data.js").Index) => HTMLElement} */
export function cardElement(search, { name, fits, html }, { takers }) {
  const card = part(search, "card");
  const links = (takers[fits] ?? []).map(({ path, title, job }) => {
    const filled = JSON.parse(JSON.stringify(job), (_, value) => (value === BLANK ? name : value));
    return link(path + jobFragment(filled), title[document.documentElement.lang]);
  });
  one(card, ".chips").append(...links);
  card.insertAdjacentHTML("afterbegin", html);
  card.setAttribute("aria-label", name);
  return card;
}

/** @type {(search: HTMLElement, names: string[]) => HTMLElement[]} */
export function suggestions(search, names) {
  const group = part(search, "names");
  for (const name of names) {
    const button = Object.assign(document.createElement("button"), { type: "button", textContent: name });
    button.dataset.suggested = name;
    group.append(button);
  }
  return names.length ? [group] : [];
}

/** @type {(search: HTMLElement, entries: import("./words.js").Entry[]) => HTMLElement[]} */
export function shelves(search, entries) {
  const { lang } = document.documentElement;
  return [...new Set(entries.map(({ shelf }) => shelf))].map((name) => {
    const section = part(search, name);
    for (const { path, title, about } of entries.filter(({ shelf }) => shelf === name)) {
      const item = one(section, "ul").appendChild(document.createElement("li"));
      item.append(link(path, `<strong>${title[lang]}</strong> <span>${about[lang]}</span>`));
    }
    return section;
  });
}

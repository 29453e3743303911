// What the fields hold after an alternative is switched, or a row is added to a list.

import { all, one } from "../dom.js";
import { addItem, read, showCase, write } from "./nodes.js";
import { body, children } from "./tree.js";
import { setUntouched, untouchedIn } from "./untouched.js";

const SPREAD = /\/m²?$/;

/** @type {WeakMap<HTMLElement, Map<string, HTMLElement>>} */
const setAside = new WeakMap();

/**
 * A new row is of the same alternative as the one before it, and is empty.
 * @type {(list: HTMLElement) => HTMLElement}
 */
export function addRow(list) {
  const before = children(list).at(-1);
  const row = addItem(list);
  if (before?.dataset.node === "oneof") showCase(row, body(before).dataset.case ?? "");
  empty(row);
  return row;
}

/** @param {HTMLElement} part its choices stay, since alone they give nothing to check */
function empty(part) {
  for (const field of part.matches(".field") ? [part] : untouchedIn(part)) {
    if (field.dataset.node !== "choice") write(field, undefined);
  }
}

/**
 * What both alternatives have carries over, and the sizes typed in the one left are there on coming back.
 * @type {(node: HTMLElement, name: string) => void}
 */
export function switchCase(node, name) {
  const aside = setAside.get(node) ?? new Map();
  const [left] = children(node);
  setAside.set(node, aside.set(body(node).dataset.case, left));
  const isNew = !aside.has(name);
  const isRow = Boolean(node.parentElement?.matches(".item"));
  const shown = showCase(node, name, aside.get(name));
  if (isRow && isNew) empty(shown);
  const carried = isNew || isRow ? ["choice", "words", "number"] : ["choice", "words"];
  for (const field of children(shown).filter(({ dataset }) => carried.includes(dataset.node ?? ""))) {
    const twin = children(left).find((other) =>
      ["key", "node", "unit"].every((mark) => other.dataset[mark] === field.dataset[mark]),
    );
    if (twin && (isRow || read(twin) !== undefined)) carry(twin, field);
  }
  if (isRow) carryLoad(left, shown);
}

/** @type {(from: HTMLElement, to: HTMLElement) => void} */
function carry(from, to) {
  const [before, wasUntouched] = [read(to), "untouched" in to.dataset];
  const fits = write(to, read(from));
  if (!fits) write(to, before);
  setUntouched(to, fits ? "untouched" in from.dataset : wasUntouched);
}

/**
 * Between per metre and per m² a typed figure stays, and the row says so. Left empty, it would give way to the preset.
 * @type {(left: HTMLElement, shown: HTMLElement) => void}
 */
function carryLoad(left, shown) {
  const [from, to] = [left, shown].map((part) => children(part).filter((f) => SPREAD.test(f.dataset.unit ?? "")));
  dropCarriedNote(shown);
  const said = from.flatMap((field, i) => {
    if (!to[i] || read(field) === undefined || "untouched" in field.dataset) return [];
    write(to[i], read(field));
    const figure = /** @type {HTMLInputElement} */ (one(field, "input")).value;
    const was = `${figure} ${one(field, ".unit").textContent}`;
    return [`${was} → ${was.replace(SPREAD, SPREAD.exec(to[i].dataset.unit ?? "")?.[0] ?? "")}`];
  });
  if (!said.length) return;
  const note = Object.assign(document.createElement("p"), { className: "carried", textContent: said.join("; ") });
  note.setAttribute("role", "status");
  body(shown).append(note);
}

/** @param {Element | null} part */
export function dropCarriedNote(part) {
  for (const note of part ? all(part, ".carried") : []) note.remove();
}

// The names that a field lists in series, as profiles are.

import { one } from "../dom.js";

/** @typedef {[family: string, names: string[]]} Series */

/** @type {(node: HTMLElement) => Series[]} */
export const seriesOf = (node) => JSON.parse(one(node, "[data-series]").dataset.series ?? "");

/**
 * The same for `hea160` and `HE 160 A`, and for `SHS 100x100x5` and `SHS 100x5`.
 * @param {string} name
 */
function signature(name) {
  const text = name.toLowerCase().replaceAll(",", ".");
  const letters = [...text.replace(/[^a-wyz]/g, "")].sort().join("");
  const sizes = (text.match(/\d+(\.\d+)?/g) ?? []).map(Number);
  return `${letters} ${sizes.filter((size, i) => size !== sizes[i - 1])}`;
}

/**
 * Where the typed name stands in its series. `prefix` is the 2 of a pair.
 * @type {(node: HTMLElement) => {prefix: string, names: string[], at: number} | undefined}
 */
export function placeInSeries(node) {
  const typed = /** @type {HTMLInputElement} */ (one(node, "input")).value;
  const [, pair = "", single = typed] = /^\s*(2\s*x?\s*)(\p{L}.*)/iu.exec(typed) ?? [];
  const series = seriesOf(node);
  for (const [prefix, name] of [
    ["", typed],
    [pair, single],
  ]) {
    const wanted = signature(name);
    for (const [, names] of series) {
      const at = names.findIndex((other) => signature(other) === wanted);
      if (at >= 0) return { prefix, names, at };
    }
  }
}

/** @type {(node: HTMLElement, name: string) => void} */
export function enterName(node, name) {
  /** @type {HTMLInputElement} */
  const input = one(node, "input");
  input.value = name;
  input.dispatchEvent(new Event("input", { bubbles: true }));
}

// Picking a profile with one thumb: its family, then its size. A long family asks for the depth in between.

import { one } from "../dom.js";
import { enterName, placeInSeries, seriesOf } from "./series.js";

/** @typedef {import("./series.js").Series} Series */

const MOST_AT_ONCE = 40;

/** @type {(names: string[]) => Series[]} */
function byDepth(names) {
  const depth = (/** @type {string} */ name) => name.split("x")[0];
  return [...new Set(names.map(depth))].map((one) => [one, names.filter((name) => depth(name) === one)]);
}

/** @type {(dialog: HTMLDialogElement, node: HTMLElement) => void} */
export function pickName(dialog, node) {
  const place = placeInSeries(node);
  const current = place?.names[place.at] ?? "";
  const back = one(dialog, "[data-back]");

  /** @type {(title: string, options: Series[], up?: () => void) => void} */
  const show = (title, options, up) => {
    const buttons = options.map(([label, names]) => {
      const button = Object.assign(document.createElement("button"), { type: "button", textContent: label });
      if (names.includes(current)) button.setAttribute("aria-current", "true");
      button.onclick = () => {
        if (names.length === 1) {
          dialog.close();
          // A pair stays a pair within its family.
          return enterName(node, (place?.names.includes(names[0]) ? place.prefix : "") + names[0]);
        }
        /** @type {Series[]} */
        const sizes = names.map((name) => [name, [name]]);
        const depths = !up && names.length > MOST_AT_ONCE ? byDepth(names) : [];
        const next = depths.map((some) => (some[1].length > 1 ? some : sizes[names.indexOf(some[1][0])]));
        show(label, next.length ? next : sizes, () => show(title, options, up));
      };
      return button;
    });
    one(dialog, "h2").textContent = title;
    back.hidden = !up;
    back.onclick = up ?? null;
    const grid = one(dialog, ".names");
    grid.style.setProperty("--letters", String(Math.max(...options.map(([label]) => label.length))));
    grid.replaceChildren(...buttons);
    if (!dialog.open) dialog.showModal();
    (buttons.find((button) => button.hasAttribute("aria-current")) ?? buttons[0]).focus();
  };

  dialog.onclick = ({ target }) => {
    if (target === dialog || target === one(dialog, "[data-close]")) dialog.close();
  };
  show(dialog.dataset.title ?? "", seriesOf(node));
}

// The buttons beside a profile: to the size before or after it, and to the picker.

import { on, one } from "../dom.js";
import { call } from "../engine.js";
import { pickName } from "./picker.js";
import { enterName, placeInSeries } from "./series.js";
import { parentNode } from "./tree.js";

/** @type {(node: HTMLElement, step: number) => string | undefined} undefined if the list does not have what is typed */
function neighbour(node, step) {
  const place = placeInSeries(node);
  return place && place.prefix + (place.names[place.at + step] ?? place.names[place.at]);
}

/** @param {HTMLElement} form */
export function enableStepping(form) {
  /** @param {HTMLElement} node */
  const pick = (node) => pickName(one(form, "dialog.picker"), node);
  on(form, "click", "[data-series]", (button) => pick(parentNode(button)));
  on(form, "click", "[data-step-by]", async (button) => {
    const node = parentNode(button);
    /** @type {HTMLInputElement} */
    const input = one(node, "input");
    const [typed, step] = [input.value, Number(button.dataset.stepBy)];
    // Only the engine reads everyday names, such as `tubo 100x100x4`.
    const name = neighbour(node, step) ?? (typed && (await call("step_profile", { typed, step })));
    if (input.value !== typed || !input.isConnected) return;
    if (name) enterName(node, name);
    else pick(node);
  });
}

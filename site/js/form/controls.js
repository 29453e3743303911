// Brings all of a form's controls to life.

import { on } from "../dom.js";
import { giveAnswer } from "./answers.js";
import { enableEditing } from "./editing.js";
import { enableFocus } from "./focus.js";
import { showFoldedValues } from "./folds.js";
import { enableStepping } from "./stepping.js";
import { enableUnits } from "./units.js";
import { setUntouched, showUntouchedNote, untouchedIn, untouchedPaths } from "./untouched.js";
import { widenMessages } from "./widening.js";

/**
 * @param {HTMLElement} page
 * @param {HTMLElement} form
 * @param {() => void} edited
 * @param {AbortSignal} signal
 * @returns {() => void} to call after writing a job into the form
 */
export function enableControls(page, form, edited, signal) {
  const [material] = (page.dataset.kind ?? "").split(".");
  const applyUnits = enableUnits(form, material, () => showFoldedValues(form));
  const refresh = () => {
    applyUnits();
    showFoldedValues(form);
    showUntouchedNote(form);
  };
  enableEditing(form, (reshaped) => {
    if (reshaped) refresh();
    else showUntouchedNote(form);
    edited();
  });
  enableFocus(form, signal);
  enableStepping(form);
  form.addEventListener("toggle", () => showFoldedValues(form), { capture: true });
  addEventListener("resize", () => widenMessages(form), { signal });
  on(page, "click", "[data-answer]", (button) => {
    // The question was about the form as it was.
    if (page.dataset.waiting) return;
    giveAnswer(form, JSON.parse(button.dataset.answer));
    refresh();
    edited();
  });
  on(page, "click", "[data-confirm]", () => {
    // What is out of sight, such as stirrups that are switched off, is not being confirmed.
    const listed = untouchedPaths(form);
    for (const node of untouchedIn(form)) setUntouched(node, !listed.includes(node.dataset.path ?? ""));
    refresh();
    edited();
  });
  refresh();
  return refresh;
}

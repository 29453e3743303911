// @ts-nocheck
// What the form's own controls do: switching alternatives, adding and removing items, signs and pickers.

import { all, on, one } from "../dom.js";
import { read, write } from "./nodes.js";
import { addRow, dropCarriedNote, switchCase } from "./reshaping.js";
import { arrange, body, own, parentNode } from "./tree.js";
import { touch } from "./untouched.js";

/** @type {(form: HTMLElement, changed: (reshaped: boolean) => void) => void} */
export function enableEditing(form, changed) {
  /** @type {(control: HTMLElement, reshaped?: boolean) => void} */
  const edited = (control, reshaped = true) => {
    dropStrays(control);
    if (control.matches("[data-input], [data-pick]")) touch(parentNode(control));
    if (control.matches("input")) dropCarriedNote(control.closest(".item"));
    if (reshaped) arrange(form);
    changed(reshaped);
  };
  arrange(form);
  form.addEventListener("submit", (event) => event.preventDefault());
  on(form, "input", "[data-input], [data-switch], [data-toggle], [data-pick]", (control) => {
    const node = parentNode(control);
    node.toggleAttribute("data-said", control.type !== "checkbox");
    if (control.matches("[data-switch]")) switchCase(node, control.value);
    if (control.matches("[data-toggle]")) body(node).hidden = !control.checked;
    if (control.matches("[data-pick]")) write(node, control.value);
    edited(control, control.matches("select, [type=checkbox]"));
  });
  on(form, "focusin", "[data-pick]", (picker) => {
    picker.value = read(parentNode(picker)) ?? "";
  });
  // Keeps the phone's keyboard open.
  on(form, "pointerdown", "[data-sign]", (_, event) => event.preventDefault());
  on(form, "click", "[data-sign]", (button) => {
    const input = one(button.parentElement, "input");
    const [, sign, rest] = input.value.trim().match(/^([-−+]?)(.*)$/s);
    input.value = sign && sign !== "+" ? rest : `-${rest}`;
    edited(input, false);
  });
  on(form, "click", "[data-add]", (button) => {
    const item = addRow(parentNode(button));
    edited(button);
    (one(item, "input[data-input]") ?? one(item, "[data-input]")).focus();
  });
  on(form, "click", "[data-remove]", (button) => {
    const node = parentNode(button);
    button.closest(".item, .stray").remove();
    edited(node);
    own(node, "[data-add]")[0]?.focus({ preventScroll: true });
  });
}

/**
 * Editing a field replaces any value of an opened job that it could not show.
 * @param {HTMLElement} control
 */
function dropStrays(control) {
  for (let node = parentNode(control); node && parentNode(node); node = parentNode(node)) {
    for (const stray of all(parentNode(node), ":scope > .stray")) {
      if (stray.dataset.key === node.dataset.key) stray.remove();
    }
  }
}

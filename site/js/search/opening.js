// The search from any page: the page's own field if it has one, and otherwise one in a dialog.

import { copyOf, on, one } from "../dom.js";
import { later } from "../loading/later.js";

/** @param {HTMLElement} search */
export const mountSearch = async (search) => (await later(() => import("./field.js"))).mountSearch(search);

export function startSearch() {
  on(document, "click", "[data-look-up]", (button) => open(button.dataset.lookUp));
  on(document, "click", "dialog.searching", (dialog, { target }) => {
    if (target === dialog || target.closest("[data-close-search]")) dialog.close();
  });
  addEventListener("keydown", (event) => {
    if (event.key !== "k" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    open("");
  });
}

/**
 * The field takes the focus within the tap itself, or a phone would not raise its keyboard.
 * @param {string} name to look up; empty for the reader to type one
 */
function open(name) {
  const search = document.querySelector(".search") ?? inDialog();
  const dialog = search.closest("dialog");
  const input = /** @type {HTMLInputElement} */ (one(search, "input"));
  input.toggleAttribute("autofocus", !name);
  if (dialog && !dialog.open) dialog.showModal();
  if (name) {
    input.value = name;
    input.dispatchEvent(new Event("input"));
  } else {
    input.focus();
    input.select();
  }
}

function inDialog() {
  const search = one(document.body.appendChild(copyOf(one(document, "#search-dialog"))), ".search");
  mountSearch(search);
  return search;
}

// Values that nobody typed: the example's, and those that a new part of the form starts with. The templates mark
// them, and a job lists them by path under `untouched`.

import { all, one } from "../dom.js";

/** @typedef {import("../link.js").Job} Job */

/** @type {(within: HTMLElement) => HTMLElement[]} */
export const untouchedIn = (within) => all(within, "[data-node][data-untouched]");

/** @type {(node: HTMLElement, is: boolean) => void} */
export const setUntouched = (node, is) => void node.toggleAttribute("data-untouched", is);

/** @type {(form: HTMLElement) => string[]} */
export const untouchedPaths = (form) =>
  untouchedIn(form)
    .filter((node) => !node.closest("[hidden], [data-replaced]"))
    .map((node) => node.dataset.path ?? "");

/** @type {(form: HTMLElement, paths: string[]) => void} */
export function markUntouched(form, paths) {
  const wanted = new Set(paths);
  for (const node of all(form, ".field[data-node]")) if (wanted.has(node.dataset.path ?? "")) setUntouched(node, true);
}

/**
 * Whoever types in a row of a list has seen the choices beside it, such as a load's type.
 * @param {HTMLElement} node
 */
export function touch(node) {
  setUntouched(node, false);
  const row = node.matches(".field:not(.choice)") && node.closest(".item");
  for (const choice of row ? all(row, ".choice") : []) setUntouched(choice, false);
}

/** @type {(form: HTMLElement, job: Job) => Job} */
export function withUntouched(form, job) {
  const untouched = untouchedPaths(form);
  return untouched.length ? { ...job, untouched } : job;
}

/** @type {(job: Job) => [Job, string[]]} anything but a list of paths stays in the job, for the engine to refuse */
export function withoutUntouched(job) {
  const { untouched, ...rest } = job;
  return Array.isArray(untouched) && untouched.every((path) => typeof path === "string")
    ? [rest, untouched]
    : [job, []];
}

/** @param {HTMLElement} form */
export function showUntouchedNote(form) {
  one(form, ".untouched-note").hidden = !untouchedPaths(form).length;
}

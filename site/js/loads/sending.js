// A load table goes to the worker once, in pieces, and is known there by a number from then on.

import { call } from "../engine.js";

const ROWS_AT_ONCE = 5000;

/** @type {WeakMap<unknown[], number>} */
const ids = new WeakMap();
let lastId = 0;

/** @type {(token: number, job: import("../link.js").Job) => Promise<any>} */
export function view(token, job) {
  const lang = document.documentElement.lang;
  const { loads, ...input } = job.input ?? {};
  if (!Array.isArray(loads)) return call("view", { token, job, lang });
  if (!ids.has(loads)) ids.set(loads, ++lastId);
  return call("view", { token, job: { ...job, input }, lang, table: { id: ids.get(loads), count: loads.length } });
}

/**
 * Go on after an answer that gave `progress`.
 * @type {(token: number, job: import("../link.js").Job, answer: {wants?: number}) => Promise<any>}
 */
export function resume(token, job, { wants }) {
  if (wants === undefined) return call("resume", { token });
  return call("resume", { token, start: wants, rows: job.input.loads.slice(wants, wants + ROWS_AT_ONCE) });
}

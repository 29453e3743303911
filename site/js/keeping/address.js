// A form's address: its job if that fits, and the stored record that it belongs to if that is needed.

import { root } from "../engine.js";
import { linkFragment } from "../link.js";

/** @typedef {import("./store.js").Check} Check */

// Safari allows 100 changes of address in 30 s. A few go at once, since a reload takes the address as it stands.
const EVERY_MS = 400;
const AT_ONCE = 12;
// Writing out a longer table at each keystroke would be felt.
const FEW_ROWS = 200;

/** @type {(check: Pick<Check, "id" | "kind">) => URL} */
export const addressOf = ({ id, kind }) => new URL(`${kind.replace(".", "-")}/?check=${id}`, home());

export const home = () => new URL(`${document.documentElement.lang}/`, root);

/**
 * @param {() => {job: import("../link.js").Job, record?: Check}} current
 * @param {AbortSignal} signal
 * @returns {() => void} to call after each change
 */
export function addressWriter(current, signal) {
  let due = false;
  let spent = 0;
  let wroteLong = false;
  const flush = () => {
    if (!due || signal.aborted) return;
    due = false;
    const { job, record } = current();
    wroteLong = job.input?.loads?.length > FEW_ROWS;
    const fragment = linkFragment(job);
    const search = record && (record.project || !fragment) ? `?check=${record.id}` : "";
    history.replaceState(history.state, "", location.pathname + search + (fragment ?? ""));
  };
  const tick = () => {
    wroteLong = false;
    if (due) flush();
    else spent--;
    if (spent) setTimeout(tick, EVERY_MS);
  };
  for (const type of ["click", "beforereload", "beforeunload", "blur", "pagehide", "visibilitychange"])
    addEventListener(type, flush, { capture: true, signal });
  return () => {
    due = true;
    if (spent >= AT_ONCE || (spent && wroteLong)) return;
    if (!spent++) setTimeout(tick, EVERY_MS);
    flush();
  };
}

// A page that is hidden may be ended without notice, before IndexedDB has finished a write. So what is not yet written
// is put in localStorage, which writes at once, and the next page stores it.

import * as store from "./store.js";

/** @typedef {{job: import("../link.js").Job, record?: import("./store.js").Check, sitting: string}} Unwritten */

const PREFIX = "prontuario.unwritten.";

/** @param {() => void} work */
function ifAllowed(work) {
  try {
    work();
  } catch {
    // Storage that is full or refused leaves only the write that is under way.
  }
}

/**
 * @param {() => Unwritten | undefined} unwritten called when the page is hidden or left
 * @param {AbortSignal} signal
 * @returns {() => void} to call once everything is written
 */
export function guardUnwritten(unwritten, signal) {
  const key = PREFIX + Math.random();
  let held = false;
  const hold = () => {
    const left = unwritten();
    if (!left) return;
    held = true;
    const from = left.record && { id: left.record.id, rev: left.record.rev };
    ifAllowed(() => localStorage.setItem(key, JSON.stringify({ job: left.job, from, sitting: left.sitting })));
  };
  for (const type of ["pagehide", "visibilitychange"]) addEventListener(type, hold, { signal });
  return () => {
    if (held) ifAllowed(() => localStorage.removeItem(key));
    held = false;
  };
}

/** Store what an earlier page left, unless its own write got through. */
export async function recoverUnwritten() {
  for (const key of Object.keys(localStorage).filter((name) => name.startsWith(PREFIX))) {
    const { job, from, sitting } = JSON.parse(localStorage.getItem(key) ?? "{}");
    if (!job) continue;
    const known = [from && (await store.getCheck(from.id)), ...(await store.drafts(job.kind))];
    const text = JSON.stringify(job);
    if (!known.some((check) => check?.job === text)) await store.keepJob(job, from, sitting);
    localStorage.removeItem(key);
  }
}

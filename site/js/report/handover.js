// The job that a check's page hands to the report. It needs no storage, and may be too long for an address.

/** @typedef {{job: import("../link.js").Job, project?: string}} Handed */

/** @type {Handed | undefined} */
let handed;

/** @param {Handed} what */
export function handOver(what) {
  handed = what;
}

/**
 * The history keeps it, for a reload or for going back.
 * @returns {Handed | undefined}
 */
export function takeOver() {
  handed = history.state?.handed ?? handed;
  history.replaceState({ ...history.state, handed }, "");
  return handed;
}

// Works out jobs one after another, for the list of checks and for the report.

import { call } from "../engine.js";

// A form's tokens count upwards, so these never meet them.
let token = 0;

/**
 * A job's verdict, and what `then` answers about it. A long load table goes in pieces, so leaving stops it.
 * @param {import("../link.js").Job} job
 * @param {AbortSignal} signal
 * @param {string} [then] a method of the worker that takes the token
 * @param {(share: number) => void} [progress]
 * @param {object} [params] what else `then` takes
 * @returns {Promise<{status: string, verdict: string, html?: string, caveats?: string, found?: object, basis?: object}>}
 */
export async function workOut(job, signal, then, progress, params) {
  /** @type {(method: string, params: object) => Promise<any>} */
  const ask = async (method, params) => {
    signal.throwIfAborted();
    const answer = await call(method, params);
    signal.throwIfAborted();
    return answer;
  };
  // A worker that has restarted knows no token, and is asked afresh.
  for (;;) {
    const mine = --token;
    let answer = await ask("view", { token: mine, job, lang: document.documentElement.lang });
    while (answer?.progress !== undefined) {
      progress?.(answer.progress);
      answer = await ask("resume", { token: mine });
    }
    const more = answer && (then ? await ask(then, { ...params, token: mine }) : {});
    if (more) return { ...answer, ...more };
  }
}

/** @type {(element: HTMLElement, status: string, html: string) => void} */
export function showVerdict(element, status, html) {
  element.dataset.status = status;
  element.innerHTML = html;
}

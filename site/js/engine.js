// The page's line to Python: one worker, asked one thing at a time, and replaced if it dies or hangs.

import { launch, root } from "./worker/launch.js";

export { root };

/** @typedef {import("./worker/launch.js").Reason} Reason */
/** @typedef {{state: "loading" | "ready" | "failed", progress: number, reason?: Reason}} State */
/** @typedef {{request: string, resolve: (answer: any) => void, reject: (fault: Error) => void, crashes: number}} Call */

// The engine cuts long work into short pieces, so this long a silence means a hang, or a stalled download.
const SILENCE_MS = 60_000;
// A call that has brought down this many workers is refused; after this many with no answer, restarting stops.
const MOST_CRASHES_OF_A_CALL = 2;
const MOST_CRASHES_IN_A_ROW = 5;

/** @type {State} */
let current = { state: "loading", progress: 0 };
/** @type {Set<(state: State) => void>} */
const listeners = new Set();
/** @type {Call[]} */
const queue = [];
/** @type {AbortController | undefined} */
let life;
let wake = () => {};
let crashes = 0;
let watchdog = 0;

export function start() {
  if (life) return;
  addEventListener("online", () => current.reason === "download" && retry());
  run();
}

export function retry() {
  if (current.state !== "failed") return;
  crashes = 0;
  run();
}

/**
 * Ask for a method of `prontuario.web`. It waits for as long as the engine is not ready.
 * @param {string} method
 * @param {object} [params]
 * @returns {Promise<any>}
 */
export function call(method, params = {}) {
  return new Promise((resolve, reject) => {
    queue.push({ request: JSON.stringify({ method, params }), resolve, reject, crashes: 0 });
    wake();
  });
}

/** @param {(state: State) => void} listener called at once, and at each change */
export function onState(listener) {
  listeners.add(listener);
  listener(current);
}

/** @param {State} state */
function announce(state) {
  current = state;
  document.documentElement.dataset.engine = state.state;
  for (const listener of listeners) listener(state);
}

async function run() {
  life = new AbortController();
  const { signal } = life;
  /** @type {(reason: Reason, cause?: unknown) => void} */
  const failure = (reason, cause) => signal.aborted || fail(reason, cause);
  /** @param {number} fraction */
  const progress = (fraction) => {
    if (signal.aborted || current.state === "ready") return;
    watch(fraction < 1 ? "download" : "crash");
    announce({ state: "loading", progress: fraction });
  };
  current = { state: "loading", progress: 0 };
  progress(0);
  const python = await launch({ progress, failure }, signal);
  if (!python || signal.aborted) return;
  announce({ state: "ready", progress: 1 });
  serve(python, signal).catch((fault) => failure("crash", fault));
}

/** @type {(python: import("./worker/launch.js").Python, signal: AbortSignal) => Promise<void>} */
async function serve(python, signal) {
  while (!signal.aborted) {
    clearTimeout(watchdog);
    if (!queue.length) {
      await new Promise((resolve) => {
        wake = () => resolve(null);
      });
      continue;
    }
    const reply = await ask(python, queue[0].request);
    if (signal.aborted) return;
    crashes = 0;
    const { resolve, reject } = /** @type {Call} */ (queue.shift());
    if ("answer" in reply) resolve(reply.answer);
    else reject(new Error(reply.fault));
  }
}

/** @type {(python: import("./worker/launch.js").Python, request: string) => Promise<any>} */
async function ask(python, request) {
  watch("crash");
  const reply = JSON.parse(await python.ask(request));
  if (!reply.needsExtras) return reply;
  clearTimeout(watchdog);
  try {
    await python.addExtras();
  } catch (fault) {
    return { fault: String(fault) };
  }
  watch("crash");
  return JSON.parse(await python.ask(request));
}

/** @param {Reason} reason */
function watch(reason) {
  clearTimeout(watchdog);
  watchdog = setTimeout(fail, SILENCE_MS, reason, "no answer");
}

/** @type {(reason: Reason, cause?: unknown) => void} */
function fail(reason, cause = "") {
  console.warn(`The engine stopped (${reason}).`, cause);
  clearTimeout(watchdog);
  life?.abort();
  const wasReady = current.state === "ready";
  if (wasReady && queue.length && ++queue[0].crashes >= MOST_CRASHES_OF_A_CALL) {
    queue.shift()?.reject(new Error("The engine stopped on this request."));
  }
  if (wasReady && ++crashes < MOST_CRASHES_IN_A_ROW) run();
  else announce({ state: "failed", progress: 0, reason });
}

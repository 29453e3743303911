// @ts-nocheck
// The page's line to Python: one worker, asked one thing at a time, and replaced if it dies or hangs.

import { launch, root } from "./worker/launch.js";
import { mendCopy, serviceWorkers } from "./worker/mending.js";
import { afterAwake } from "./worker/patience.js";
import { forgetSnapshot } from "./worker/snapshot.js";

export { root };

/** @typedef {import("./worker/launch.js").Reason} Reason */
/** @typedef {{state: "loading" | "ready" | "failed", progress: number, reason?: Reason, running?: boolean}} State */
/** @typedef {{request: string, resolve: (answer: any) => void, reject: (fault: Error) => void, crashes: number, left?: boolean}} Call */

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
/** @type {Call[]} those whose code could not be fetched: they wait for a retry, and the others go on */
const parked = [];
/** @type {AbortController | undefined} */
let life;
let wake = () => {};
let crashes = 0;
let running = false;
/** Whether a new worker is to start when the reader returns. */
let dormant = false;
let stopWatching = () => {};

export function start() {
  if (life) return;
  addEventListener("online", resume);
  // A phone breaks off the downloads of a tab that it suspends.
  addEventListener("visibilitychange", () => document.hidden || resume());
  addEventListener("pagechange", leaveParked);
  run();
}

/** Go on with whatever a broken download or a hidden tab has stopped. */
function resume() {
  if (running) unpark();
  else if (dormant) run();
  else if (current.reason === "download") retry();
}

function unpark() {
  queue.push(...parked.splice(0));
  announceRunning();
  wake();
}

/** The calls of a page that the reader has left still wait, but the next page is not told of them. */
function leaveParked() {
  for (const asked of parked) asked.left = true;
  if (running) announceRunning();
}

/** A running engine counts as failed only while this page waits for code that did not arrive. */
function announceRunning() {
  const lacking = parked.some(({ left }) => !left);
  if (current.state === (lacking ? "failed" : "ready")) return;
  announce(lacking ? { state: "failed", progress: 0, reason: "download", running } : { state: "ready", progress: 1 });
}

export async function retry() {
  if (current.state !== "failed") return;
  crashes = 0;
  end();
  announce({ state: "loading", progress: 0 });
  const copy = serviceWorkers()?.controller;
  if (copy) await mendCopy(copy, true);
  run();
}

function end() {
  stopWatching();
  life?.abort();
  running = false;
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
  dormant = false;
  life = new AbortController();
  const { signal } = life;
  /** @type {(reason: Reason, cause?: unknown) => void} */
  const failure = (reason, cause) => signal.aborted || fail(reason, cause);
  /** @param {number} fraction */
  const progress = (fraction) => {
    if (signal.aborted || running) return;
    watch(fraction < 1 ? "download" : "crash");
    announce({ state: "loading", progress: fraction });
  };
  queue.unshift(...parked.splice(0));
  current = { state: "loading", progress: 0 };
  progress(0);
  const python = await launch({ progress, failure }, signal);
  if (!python || signal.aborted) return;
  running = true;
  announceRunning();
  serve(python, signal).catch((fault) => failure("crash", fault));
}

/** @type {(python: import("./worker/launch.js").Python, signal: AbortSignal) => Promise<void>} */
async function serve(python, signal) {
  while (!signal.aborted) {
    stopWatching();
    if (!queue.length) {
      await new Promise((resolve) => {
        wake = () => resolve(null);
      });
      continue;
    }
    const reply = await ask(python, queue[0].request, signal);
    if (signal.aborted) return;
    crashes = 0;
    const asked = /** @type {Call} */ (queue.shift());
    if ("answer" in reply) asked.resolve(reply.answer);
    else if ("fault" in reply) asked.reject(new Error(reply.fault));
    else {
      parked.push(asked);
      announceRunning();
    }
  }
}

/** @type {(python: import("./worker/launch.js").Python, request: string, signal: AbortSignal) => Promise<any>} */
async function ask(python, request, signal) {
  watch("crash");
  const reply = JSON.parse(await python.ask(request));
  if (!reply.needs || signal.aborted) return reply;
  watch("download");
  try {
    await python.supply(reply.needs);
  } catch (fault) {
    console.warn(`The code of ${reply.needs} did not arrive.`, fault);
    return reply;
  }
  if (signal.aborted) return reply;
  // The network is back, though no event may have said so.
  unpark();
  return ask(python, request, signal);
}

/** @param {Reason} reason */
function watch(reason) {
  stopWatching();
  stopWatching = afterAwake(SILENCE_MS, () => fail(reason, "no answer"));
}

/** @type {(reason: Reason, cause?: unknown) => void} */
function fail(reason, cause = "") {
  console.warn(`The engine stopped (${reason}).`, cause);
  const wasReady = running && reason === "crash";
  end();
  // Phones end the workers of a hidden tab to free memory, which is no fault of the call or of the snapshot.
  dormant = reason === "crash" && document.hidden;
  if (dormant) return announce({ state: "loading", progress: 0 });
  const wasAsked = queue.length > 0;
  if (wasReady && wasAsked && ++queue[0].crashes >= MOST_CRASHES_OF_A_CALL) {
    queue.shift()?.reject(new Error("The engine stopped on this request."));
  }
  const again = (wasReady || reason === "snapshot") && ++crashes < MOST_CRASHES_IN_A_ROW;
  announce(
    again
      ? { state: "loading", progress: 0 }
      : { state: "failed", progress: 0, reason: reason.replace("snapshot", "crash") },
  );
  // A crash casts doubt on the snapshot, unless the worker was idle.
  const doubted = reason === "snapshot" || (reason === "crash" && (!wasReady || wasAsked));
  (doubted ? forgetSnapshot() : Promise.resolve()).then(() => again && run());
}

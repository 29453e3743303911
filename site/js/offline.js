// Saves the site for offline use, and offers a new version once that is saved whole.

import { onState, root } from "./engine.js";

/** @typedef {{ready: boolean, update: boolean}} Offline */

// The first result and its charts have the network to themselves for this long.
const HEAD_START_MS = 1000;
const RETRY_MS = 30_000;
const LOOK_FOR_UPDATE_MS = 3_600_000;

/** @type {Offline} */
const current = { ready: false, update: false };
/** @type {Set<(state: Offline) => void>} */
const listeners = new Set();
/** @type {ServiceWorkerRegistration | undefined} */
let registration;
let timer = 0;

export function start() {
  const container = navigator.serviceWorker;
  if (!container) return;
  let controlled = Boolean(container.controller);
  container.addEventListener("controllerchange", () => {
    // Another version has taken over, perhaps from another tab, and this one's files are gone.
    if (controlled) location.reload();
    else refresh();
    controlled = true;
  });
  refresh();
  addEventListener("online", () => schedule(0));
  // Also after a failure: a new version may be what mends it.
  onState(({ state }) => state !== "loading" && schedule(HEAD_START_MS));
}

/** @param {(state: Offline) => void} listener called at once, and at each change */
export function onOffline(listener) {
  listeners.add(listener);
  listener(current);
}

export function applyUpdate() {
  if (registration?.waiting && navigator.serviceWorker.controller) registration.waiting.postMessage("take over");
  else location.reload();
}

/** @param {number} delay */
function schedule(delay) {
  clearTimeout(timer);
  timer = setTimeout(() => save().catch(() => schedule(RETRY_MS)), delay);
}

/** Install the site, or its new version. What a broken download did save is not fetched again. */
async function save() {
  schedule(LOOK_FOR_UPDATE_MS);
  registration = await navigator.serviceWorker.register(`${root}sw.js`, { updateViaCache: "none" });
  registration.onupdatefound = follow;
  follow();
  if (registration.active && !registration.installing) await registration.update();
}

function follow() {
  const worker = registration?.installing;
  refresh();
  worker?.addEventListener("statechange", () => {
    if (worker.state === "redundant") schedule(RETRY_MS);
    refresh();
  });
}

async function refresh() {
  registration = await navigator.serviceWorker.getRegistration(root).catch(() => undefined);
  if (registration?.scope !== root || !registration.active) return;
  const script = /** @type {HTMLScriptElement} */ (document.querySelector("script[type=module]"));
  // The site may have changed between this page's arrival and its saving.
  const outdated = !(await caches.match(script.src));
  current.ready = registration.active.state === "activated";
  current.update = outdated || Boolean(registration.waiting);
  if (current.ready) document.documentElement.dataset.offline = "ready";
  else registration.active.addEventListener("statechange", refresh, { once: true });
  for (const listener of listeners) listener(current);
}

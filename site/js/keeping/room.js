// The user's work comes first: when the storage is full, what can be fetched or made again gives way to it.
// Only a failed write tells that it is full, since browsers make up the figures of `estimate()`.

import { root } from "../engine.js";
import { prefer, preference } from "../preferences.js";
import { cachesOf, discard, discardSnapshot } from "../worker/caches.js";
import { serviceWorkers } from "../worker/mending.js";

const CROWDED_MS = 24 * 3_600_000;

/** Whether the offline copy has lately found no room, or given up its own. It is then not filled again. */
export const isCrowded = () => Math.abs(Date.now() - Number(preference("crowded"))) < CROWDED_MS;

/** @param {boolean} crowded */
export function noteCrowded(crowded) {
  prefer("crowded", crowded ? String(Date.now()) : "");
  dispatchEvent(new Event("roomchange"));
}

/** Give up the next thing that is least missed. False once nothing is left. */
export async function makeRoom() {
  const { copy, former } = cachesOf(root);
  if ((await discardSnapshot(root)) || (await discard(former))) return true;
  const otherLanguage = `${root}${document.documentElement.lang === "it" ? "en" : "it"}/`;
  // With no network, the rest of the copy is the only way to the work that is already stored.
  const freed =
    (await discard(copy, (url) => url.startsWith(otherLanguage))) || (navigator.onLine && (await dropCopy()));
  if (freed) noteCrowded(true);
  return freed;
}

/** From the next visit on, the site comes from the network. */
export async function dropCopy() {
  const registration = await serviceWorkers()
    ?.getRegistration(root)
    .catch(() => undefined);
  // Not waited for: it would first let an installation finish.
  if (registration?.scope === root) registration.unregister().catch(() => {});
  const { copy } = cachesOf(root);
  const freed = await discard(copy);
  // Chromium goes on counting the entries that were open when they were deleted, until the cache itself goes.
  if (freed) await caches.delete(copy);
  return freed;
}

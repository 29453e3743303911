// Keeps the offline copy fit to start from, whatever the host said of its files and whatever has become of them.

import { isFull } from "./caches.js";
import { digestOf } from "./digest.js";

/** @typedef {{url: string, key: string, integrity: string}} Entry */

/** @type {Record<string, RegExp>} the files that a browser refuses under another type */
const ACCEPTED = { js: /javascript/, css: /^text\/css/, wasm: /^application\/wasm$/ };
/** @type {Record<string, string>} */
const TYPES = { js: "text/javascript", css: "text/css", wasm: "application/wasm" };

/**
 * The response with the right type, and with no trace of a redirect, for which a browser would refuse a page.
 * One that needs neither is left untouched, since browsers keep compiled code only for such a one.
 * @type {(url: string, response: Response) => Response}
 */
export function fitToServe(url, response) {
  const extension = new URL(url).pathname.split(".").pop() ?? "";
  if (!(ACCEPTED[extension]?.test(response.headers.get("Content-Type") ?? "") ?? true))
    return new Response(response.body, { headers: { "Content-Type": TYPES[extension] } });
  return response.redirected ? new Response(response.body, { headers: response.headers }) : response;
}

/**
 * Fetch again the files that are missing and, if `deep`, those that fail their hash. Rejects if there is no room.
 * @type {(cache: Cache, entries: Entry[], deep: boolean) => Promise<boolean>} whether the copy is then whole
 */
export async function mend(cache, entries, deep) {
  const held = new Set((await cache.keys()).map(({ url }) => url));
  let whole = true;
  for (const { url, key, integrity } of entries) {
    if (held.has(key) && (!deep || (await hashOf(cache, key).catch(() => "")) === integrity)) continue;
    await cache.delete(key);
    try {
      await cache.put(key, fitToServe(key, await fetch(url, { integrity, cache: "reload" })));
    } catch (fault) {
      if (isFull(fault)) throw fault;
      whole = false;
    }
  }
  return whole;
}

/** @type {(cache: Cache, key: string) => Promise<string>} */
const hashOf = async (cache, key) => digestOf((await (await cache.match(key))?.arrayBuffer()) ?? new ArrayBuffer(0));

/**
 * Copy the code that a new version has no use for, so that a tab of the old one can finish its work.
 * @type {(cache: Cache, entries: Entry[], former: Cache) => Promise<void>}
 */
export async function keepFormerCode(cache, entries, former) {
  const current = new Set(entries.map(({ key }) => key));
  for (const key of await cache.keys()) {
    const response = !current.has(key.url) && !key.url.includes(".html?") && (await cache.match(key));
    if (response) await former.put(key, response);
  }
}

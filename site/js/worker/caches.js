// What the site keeps in Cache Storage. All of it can be fetched or made again.

/** @param {string} root */
export const cachesOf = (root) => ({
  // The name that Workbox chooses.
  copy: `workbox-precache-v2-${root}`,
  // The last version's code, while a tab still runs it.
  former: `prontuario-former ${root}`,
  start: `prontuario-start ${root}`,
});

/** @type {(fault: any) => boolean} */
export const isFull = (fault) => fault?.name === "QuotaExceededError";

/**
 * Entry by entry, since a cache that is deleted whole keeps its room for as long as any script holds it.
 * @type {(name: string, unwanted?: (url: string) => boolean) => Promise<boolean>} whether there was any
 */
export async function discard(name, unwanted = () => true) {
  try {
    if (!(await caches.has(name))) return false;
    const cache = await caches.open(name);
    const keys = (await cache.keys()).filter(({ url }) => unwanted(url));
    return (await Promise.all(keys.map((key) => cache.delete(key)))).includes(true);
  } catch {
    // Without storage there is none.
    return false;
  }
}

/** @param {string} root */
export const discardSnapshot = (root) => discard(cachesOf(root).start, (url) => url.startsWith(`${root}memory?`));

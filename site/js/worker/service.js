// The service worker. A version is cached whole before it is used, and takes over only when a page asks.

import { clientsClaim } from "workbox-core";
import { PrecacheController, PrecacheRoute } from "workbox-precaching";
import { registerRoute } from "workbox-routing";
import { cachesOf, discard, discardSnapshot, isFull } from "./caches.js";
import { fitToServe, keepFormerCode, mend } from "./copy.js";

const root = self.registration.scope;
const { copy, former } = cachesOf(root);
/** What this version's installation has stored. */
const added = new Set();

const keeping = {
  // A file that is lost later is left to `mend`: storing it here would fail the request when there is no room.
  cacheWillUpdate: ({ request, response, event }) =>
    event.type === "install" && response.ok ? fitToServe(request.url, response) : null,
  cacheDidUpdate: ({ request }) => added.add(request.url),
  // An earlier release may have stored it unfit.
  cachedResponseWillBeUsed: ({ request, cachedResponse }) => cachedResponse && fitToServe(request.url, cachedResponse),
  async handlerDidError({ request, event, error }) {
    // The copy lacks this page, and the host redirects it or has a newer one.
    if (request.mode === "navigate") return fetch(request);
    if (event.type === "install" && isFull(error)) await giveRoomBack();
  },
};

const precache = new PrecacheController({ cacheName: copy, plugins: [keeping] });
precache.addToCacheList(PRECACHE);
const entries = PRECACHE.map((entry) => ({ ...entry, key: precache.getCacheKeyForURL(entry.url) }));

registerRoute(
  new PrecacheRoute(precache, {
    ignoreURLParametersMatching: [/./],
    cleanURLs: false,
    urlManipulation: ({ url }) => (url.href === `${root}manifest.webmanifest` ? [new URL("manifest.json", root)] : []),
  }),
);

// A page's address without its last slash, as a static host would redirect it.
registerRoute(
  ({ request, url }) => request.mode === "navigate" && precache.getCacheKeyForURL(`${url.pathname}/index.html`),
  async ({ url }) => Response.redirect(`${url.pathname}/${url.search}`),
);

registerRoute(
  ({ url }) => ["assets/", "python/", "engine-"].some((start) => url.href.startsWith(root + start)),
  async ({ request }) => (await caches.match(request, { cacheName: former, ignoreSearch: true })) ?? fetch(request),
);

clientsClaim();

addEventListener("install", precache.install);
addEventListener("activate", (event) => event.waitUntil(activate(event)));
addEventListener("message", (event) => {
  const { data, ports } = event;
  if (data === "take over") self.skipWaiting();
  if (data?.mend) event.waitUntil(lookAfterCopy(data.deep).then((whole) => ports[0].postMessage(whole)));
});

const tabs = async () =>
  (await self.clients.matchAll({ includeUncontrolled: true })).filter(({ url }) => url.startsWith(root));

async function activate(event) {
  try {
    if ((await tabs()).length > 1) await keepFormerCode(await caches.open(copy), entries, await caches.open(former));
  } finally {
    await precache.activate(event);
  }
}

async function lookAfterCopy(deep) {
  try {
    // A tab of a former version asks only for a deep mending.
    if (!deep && (await tabs()).length === 1) await discard(former);
    return await mend(await caches.open(copy), entries, deep);
  } catch (fault) {
    if (isFull(fault)) await tellTabs({ noRoom: "copy" });
    return false;
  }
}

/** Half a version is of no use, and takes the room of the user's work. */
async function giveRoomBack() {
  // The next try may fit without it.
  if (await discardSnapshot(root)) return;
  const isUpdate = Boolean(self.registration.active);
  await discard(copy, (url) => !isUpdate || added.has(url));
  await tellTabs({ noRoom: isUpdate ? "update" : "copy" });
}

async function tellTabs(message) {
  for (const tab of await tabs()) tab.postMessage(message);
}

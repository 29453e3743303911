// The service worker. A version is cached whole before it is used, and takes over only when a page asks.

import { clientsClaim } from "workbox-core";
import { getCacheKeyForURL, precacheAndRoute } from "workbox-precaching";
import { registerRoute } from "workbox-routing";

precacheAndRoute(PRECACHE, { ignoreURLParametersMatching: [/./], cleanURLs: false });

// A page's address without its last slash, as a static host would redirect it.
registerRoute(
  ({ request, url }) => request.mode === "navigate" && getCacheKeyForURL(`${url.pathname}/index.html`),
  async ({ url }) => Response.redirect(`${url.pathname}/${url.search}`),
);

clientsClaim();

addEventListener("message", ({ data }) => {
  if (data === "take over") self.skipWaiting();
});

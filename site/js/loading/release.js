// Which engine the site carries. No page or script names it, so that a change of the engine leaves them all as they are.

import { root } from "../engine.js";

/** @typedef {import("../worker/parts.js").Index} Index */

// Read before the router changes the address that they are relative to.
const scripts = [...document.scripts].map(({ src }) => src).filter(Boolean);

/** @type {Promise<Index | undefined> | undefined} */
let asked;

/** @type {() => Promise<Index | undefined>} nothing if it cannot be had */
export function release() {
  asked ??= fetch(root + RUNTIME.index, { cache: "no-cache" })
    .then((response) => response.json())
    .catch(() => (asked = undefined));
  return asked;
}

/** Whether the offline copy holds this page's scripts and this engine. */
export async function isSaved() {
  const index = await release();
  const archives = index ? [index.core.url, ...index.parts].map((url) => root + url) : [];
  return !(await Promise.all([...scripts, ...archives].map((url) => caches.match(url)))).includes(undefined);
}

customElements.define(
  "engine-version",
  class extends HTMLElement {
    async connectedCallback() {
      this.textContent = (await release())?.version ?? "";
    }
  },
);

import assert from "node:assert/strict";
import { test } from "node:test";
import { fakeCaches, load, ROOT } from "./load.mjs";

const HELD = {
  [`prontuario-start ${ROOT}`]: ["memory?build=1", "tries?build=1"],
  [`workbox-precache-v2-${ROOT}`]: ["en/index.html", "it/index.html", "python/engine.bin"],
  "workbox-precache-v2-https://site.test/neighbour/": ["neighbour/index.html"],
};

/** What is left in Cache Storage, and whether a write got through, if it fits beside `most` entries. */
async function write({ most, onLine = true }) {
  const caches = fakeCaches();
  for (const [name, paths] of Object.entries(HELD)) caches.held.set(name, new Map(paths.map((path) => [ROOT + path])));
  const left = () => [...caches.held.values()].flatMap((cache) => [...cache.keys()].map((url) => url.slice(ROOT.length)));
  const { withDatabase } = await load(
    "keeping/connection.js",
    { caches, navigator: { onLine }, document: { documentElement: { lang: "it" } }, dispatchEvent() {} },
    { "engine.js": { root: ROOT }, idb: { openDB: async () => ({}) } },
  );
  const outcome = await withDatabase(async () => {
    if (left().length > most) throw new DOMException("", "QuotaExceededError");
    return "written";
  }).catch((fault) => fault.name);
  return [outcome, ...left()];
}

const NEVER = ["tries?build=1", "neighbour/index.html"];
const ITALIAN = ["tries?build=1", "it/index.html", "python/engine.bin", "neighbour/index.html"];

test("what is least missed gives way to a write, and no more than it needs", async () => {
  assert.deepEqual(await write({ most: 5 }), ["written", ...ITALIAN.toSpliced(1, 0, "en/index.html")]);
  assert.deepEqual(await write({ most: 4 }), ["written", ...ITALIAN]);
  assert.deepEqual(await write({ most: 3 }), ["written", ...NEVER]);
  assert.deepEqual(await write({ most: 1 }), ["QuotaExceededError", ...NEVER]);
});

test("with no network, the app itself stays", async () => {
  assert.deepEqual(await write({ most: 3, onLine: false }), ["QuotaExceededError", ...ITALIAN]);
});

// Runs a script of the site in Node, among globals and neighbours of the test's own making.

import { basename } from "node:path";
import { build } from "esbuild";

export const ROOT = "https://site.test/";

/** `stubs` gives, by file name, the exports that stand in for a script that `path` imports. */
export async function load(path, globals = {}, stubs = {}) {
  const standIns = {
    name: "stand-ins",
    setup(esbuild) {
      esbuild.onResolve({ filter: /./ }, ({ path, kind }) =>
        kind !== "entry-point" && basename(path) in stubs ? { path: basename(path), external: true } : undefined,
      );
    },
  };
  const { outputFiles } = await build({
    entryPoints: [`./site/js/${path}`],
    bundle: true,
    write: false,
    format: "cjs",
    define: { "import.meta.url": JSON.stringify(`${ROOT}assets/script.js`) },
    plugins: [standIns],
  });
  const module = {};
  const given = { ...globals, module, require: (name) => stubs[name] };
  new Function(...Object.keys(given), outputFiles[0].text)(...Object.values(given));
  return module.exports;
}

/** Lets every promise that can settle do so. */
export const settled = () => new Promise(setImmediate);

/** Timers that move only when told. */
export function fakeClock() {
  const timers = new Set();
  let now = 0;
  const set = (repeats) => (run, ms, ...given) => {
    const timer = { run: () => run(...given), ms, due: now + ms, repeats };
    timers.add(timer);
    return timer;
  };
  const clear = (timer) => timers.delete(timer);
  /** As after a suspension: each timer that fell due fires once. */
  const jump = async (ms) => {
    now += ms;
    for (const timer of [...timers].filter(({ due }) => due <= now)) {
      timer.due = now + timer.ms;
      if (!timer.repeats) timers.delete(timer);
      timer.run();
    }
    await settled();
  };
  const pass = async (ms) => {
    for (let gone = 0; gone < ms; gone += 100) await jump(100);
  };
  const globals = { setTimeout: set(false), setInterval: set(true), clearTimeout: clear, clearInterval: clear };
  return { jump, pass, globals };
}

/** Cache Storage in memory. `held` maps each cache's name to its responses, by address. */
export function fakeCaches() {
  const held = new Map();
  const open = async (name) => {
    if (!held.has(name)) held.set(name, new Map());
    const entries = held.get(name);
    return {
      keys: async () => [...entries.keys()].map((url) => ({ url })),
      match: async (key) => entries.get(key.url ?? key)?.clone(),
      put: async (key, response) => void entries.set(key.url ?? key, response),
      delete: async (key) => entries.delete(key.url ?? key),
    };
  };
  const match = async (key, { cacheName }) => (await open(cacheName)).match(key);
  return { held, open, match, has: async (name) => held.has(name), delete: async (name) => held.delete(name) };
}

// Scripts fetched when first needed. If one does not arrive the page says so, and its caller waits for a retry.

/** @typedef {{module: Promise<any>, attempt: () => Promise<void>, failed: boolean}} Wanted */

/** @type {Map<string, Wanted>} by the text of the function that imports it */
const wanted = new Map();
let attempts = 0;

/**
 * @template M
 * @param {() => Promise<M>} load nothing but one `import("…")`
 * @returns {Promise<M>}
 */
export function later(load) {
  const known = wanted.get(String(load));
  if (known?.failed) known.attempt();
  return (known ?? want(load)).module;
}

/** If the site answers and a script still does not, only a reload mends it: the address holds the job. */
export async function retryScripts() {
  await Promise.all(failures().map(({ attempt }) => attempt()));
  if (!failures().length) return;
  const answer = await fetch(location.pathname, { cache: "no-store" }).catch(() => null);
  if (answer?.ok) location.reload();
}

/** Whoever waits on a page that the reader has left, or has dismissed the notice, is never answered. */
export function forgetLostScripts() {
  for (const [key, { failed }] of wanted) if (failed) wanted.delete(key);
  announce();
}

/** @param {() => Promise<unknown>} load */
function want(load) {
  /** @type {(module: unknown) => void} */
  let arrive;
  /** @type {Wanted} */
  const entry = {
    module: new Promise((resolve) => {
      arrive = resolve;
    }),
    async attempt() {
      try {
        arrive(await load().catch(underAnotherName));
        entry.failed = false;
      } catch (fault) {
        console.warn(fault);
        entry.failed = true;
      }
      announce();
    },
    failed: false,
  };
  wanted.set(String(load), entry);
  entry.attempt();
  return entry;
}

/**
 * Chromium remembers a failed import until the page is reloaded, but names its address.
 * @param {Error} fault
 */
function underAnotherName(fault) {
  const address = /https?:\S+\.js/.exec(fault.message)?.[0];
  if (!address?.startsWith(`${location.origin}/`)) throw fault;
  return import(`${address}?try=${++attempts}`);
}

const failures = () => [...wanted.values()].filter(({ failed }) => failed);

const announce = () => document.documentElement.toggleAttribute("data-lost", failures().length > 0);

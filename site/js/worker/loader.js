// Runs in the worker, where PyScript imports it in place of pyodide.mjs. It downloads Python, and reports how that goes.

import { inflate, unpack } from "./archive.js";

const root = new URL("../", import.meta.url);
const LIBRARY = "/library/";
const FILES = [RUNTIME.wasm, RUNTIME.library, RUNTIME.engine];
const TOTAL = FILES.reduce((sum, file) => sum + file.size, 0);
const REPORT_EVERY = TOTAL / 100;

let received = 0;

export const version = RUNTIME.lock.info.python;

/** @param {object} options */
export async function loadPyodide(options) {
  announceLife();
  const indexURL = new URL(RUNTIME.pyodide, root).href;
  const archives = Promise.all(
    [RUNTIME.library, RUNTIME.engine].map(async (file) => inflate((await download(file)).body).catch(fail("download"))),
  );
  supplyWasm(download(RUNTIME.wasm));
  const [{ loadPyodide: load }, { default: createPyodideModule }] = await Promise.all([
    import(`${indexURL}pyodide.mjs`),
    import(`${indexURL}pyodide.asm.mjs`),
  ]).catch((fault) => fail(fault instanceof SyntaxError ? "browser" : "download")(fault));
  // Global, so that the benchmark, the tests and the browser's console can reach it.
  globalThis.pyodide = await load({
    ...options,
    indexURL,
    createPyodideModule,
    lockFileContents: RUNTIME.lock,
    // Our archives take the place of the standard library's zip.
    stdLibURL: URL.createObjectURL(new Blob()),
    env: { PYTHONPATH: LIBRARY },
    /** @type {(FS: any) => Promise<void>} */
    async fsInit(FS) {
      for (const archive of await archives) unpack(archive, FS, LIBRARY);
      // A channel of their own: PyScript takes every message to the worker for one of its own.
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = ({ data }) => {
        unpack(data, FS, LIBRARY);
        port1.postMessage(null);
      };
      postMessage({ extras: port2 }, [port2]);
    },
  });
  return globalThis.pyodide;
}

/**
 * Tell the page, which then ends this worker; so the promise never settles.
 * @param {"browser" | "download" | "crash"} failure
 */
function fail(failure) {
  return (/** @type {unknown} */ cause) => {
    postMessage({ failure, cause: String(cause) });
    return /** @type {Promise<never>} */ (new Promise(() => {}));
  };
}

/** The lock is released when this worker dies, which no event would tell the page. */
function announceLife() {
  const lock = `prontuario-worker-${Math.random()}`;
  const hold = () => new Promise(() => postMessage({ lock }));
  navigator.locks?.request(lock, hold).catch(() => {});
}

/**
 * The response itself is handed on, since a browser keeps compiled WebAssembly only for an untouched one.
 * @param {{url: string, size: number}} file
 */
async function download({ url, size }) {
  const response = await fetch(new URL(url, root)).catch(fail("download"));
  if (!response.ok) return fail("download")(`${url}: ${response.status}`);
  const whole = count(response.clone(), size).catch(fail("download"));
  return Object.assign(response, { whole });
}

/** @type {(response: Response, size: number) => Promise<void>} */
async function count(response, size) {
  const reader = response.body.getReader();
  let missing = size;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    const before = received;
    received += part.value.length;
    missing -= part.value.length;
    const moved = Math.floor(received / REPORT_EVERY) > Math.floor(before / REPORT_EVERY);
    if (moved || !missing) postMessage({ progress: Math.min(1, received / TOTAL) });
  }
  if (missing) throw new Error(`${response.url} is not whole`);
}

/**
 * Pyodide fetches its WebAssembly late, and only logs a failure to compile it.
 * @param {ReturnType<typeof download>} started
 */
function supplyWasm(started) {
  const { fetch } = globalThis;
  const { instantiateStreaming } = WebAssembly;
  globalThis.fetch = (url, options) => (String(url).endsWith(RUNTIME.wasm.url) ? started : fetch(url, options));
  WebAssembly.instantiateStreaming = async (_, imports) => {
    const response = await started;
    try {
      if (response.headers.get("Content-Type") === "application/wasm") {
        return await instantiateStreaming(response, imports);
      }
      return await WebAssembly.instantiate(await response.arrayBuffer(), imports);
    } catch (fault) {
      await response.whole;
      return fail(fault instanceof RangeError ? "crash" : "browser")(fault);
    }
  };
}

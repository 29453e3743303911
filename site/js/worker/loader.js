// Runs in the worker, where PyScript imports it in place of pyodide.mjs.

import { unpack } from "./archive.js";
import { indexedDB } from "./no-database.js";
import { addWholeEngine, boot, fail, fetchIndex, LIBRARY } from "./python.js";
import { findSnapshot, prove } from "./snapshot.js";

export const version = RUNTIME.lock.info.python;

// PyScript opens its database after it has imported this file.
Object.defineProperty(globalThis, "indexedDB", { value: indexedDB });

const started = start();

/** @param {{stdout: (line: string) => void, stderr: (line: string) => void}} options */
export async function loadPyodide({ stdout, stderr }) {
  const pyodide = await started;
  pyodide.setStdout({ batched: stdout });
  pyodide.setStderr({ batched: stderr });
  return pyodide;
}

async function start() {
  announceLife();
  const coming = fetchIndex();
  const snapshot = coming.then(({ build }) => findSnapshot(build));
  const booting = boot(coming, { snapshot });
  const [index, kept] = await Promise.all([coming, snapshot]);
  if (kept) postMessage({ restoring: true, progress: 1 });
  const { pyodide, intact } = await booting;
  if (kept && prove(pyodide) !== kept.headers.get("Proof"))
    return fail("snapshot")("The known job came out otherwise.");
  await intact;
  // A channel of their own: PyScript takes every message to the worker for one of its own.
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = ({ data }) => {
    for (const archive of data) unpack(archive, pyodide.FS, LIBRARY);
    port1.postMessage(null);
  };
  postMessage({ index, port: port2 }, { transfer: [port2] });
  // Global, so that the benchmark, the tests and the browser's console can reach them.
  Object.assign(globalThis, {
    pyodide,
    restored: Boolean(kept),
    addWholeEngine: () => addWholeEngine(pyodide.FS, index),
  });
  return pyodide;
}

/** The lock is released when this worker dies, which no event would tell the page. */
function announceLife() {
  const lock = `prontuario-worker-${Math.random()}`;
  const hold = () => new Promise(() => postMessage({ lock }));
  navigator.locks?.request(lock, hold).catch(() => {});
}

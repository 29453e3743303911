// What the page asks of the service worker and of the worker that makes the snapshot.

import { afterAwake } from "./patience.js";

// A service worker of release 1.0.0 never answers.
const PATIENCE_MS = 60_000;

/** @returns {ServiceWorkerContainer | undefined} */
export function serviceWorkers() {
  try {
    return navigator.serviceWorker;
  } catch {
    // Some browsers throw where site data is blocked.
  }
}

/**
 * Have the offline copy fetch again what it has lost and, if `deep`, what fails its hash.
 * @type {(worker: ServiceWorker, deep: boolean) => Promise<boolean>} whether the copy is then whole
 */
export function mendCopy(worker, deep) {
  const { port1, port2 } = new MessageChannel();
  worker.postMessage({ mend: true, deep }, [port2]);
  return new Promise((answered) => {
    const callOff = afterAwake(PATIENCE_MS, () => answered(false));
    port1.onmessage = ({ data }) => {
      callOff();
      answered(data);
    };
  });
}

/** @param {string} root */
export function makeSnapshot(root) {
  const worker = new Worker(root + RUNTIME.maker, { type: "module", name: "snapshot" });
  /** @param {unknown} [cause] */
  const end = (cause) => {
    if (cause) console.warn("No snapshot was made.", cause);
    worker.terminate();
    document.documentElement.dataset.snapshot = cause ? "failed" : "done";
  };
  worker.onmessage = ({ data }) => (data.done || data.failure) && end(data.cause);
  worker.onerror = () => end("Its worker failed.");
}

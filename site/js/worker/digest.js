// SHA-256, in the form that `fetch` takes as `integrity`.

/** @typedef {(bytes: ArrayBuffer) => Promise<string>} Digest */

const HASHER = `onmessage = async ({ data, ports }) => ports[0].postMessage(await crypto.subtle.digest("SHA-256", data));
postMessage("ready");`;

/** @param {ArrayBuffer} hash */
const written = (hash) => `sha256-${btoa(String.fromCharCode(...new Uint8Array(hash)))}`;

/** @type {(bytes: BufferSource) => Promise<string>} */
export const digestOf = async (bytes) => written(await crypto.subtle.digest("SHA-256", bytes));

/**
 * Digests on a thread of their own, since Chromium works one out on the thread that asks for it.
 * @returns {{digest: Digest, end: () => void}} `digest` takes the bytes away from its caller
 */
export function startHasher() {
  const script = URL.createObjectURL(new Blob([HASHER], { type: "text/javascript" }));
  /** @type {Promise<Worker | undefined>} */
  const starting = new Promise((ready, failed) => {
    const worker = new Worker(script);
    worker.onmessage = () => ready(worker);
    worker.onerror = (event) => failed(event.preventDefault());
  })
    .catch(() => undefined)
    .finally(() => URL.revokeObjectURL(script));
  return {
    async digest(bytes) {
      const worker = await starting;
      if (!worker) return digestOf(bytes);
      const { port1, port2 } = new MessageChannel();
      worker.postMessage(bytes, [bytes, port2]);
      return new Promise((done) => {
        port1.onmessage = ({ data }) => done(written(data));
      });
    },
    end: () => starting.then((worker) => worker?.terminate()),
  };
}

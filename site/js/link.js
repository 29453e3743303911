// A job in an address: `#job=` and its UTF-8 JSON in unpadded base64url.

/** @typedef {Record<string, any>} Job */

const PREFIX = "#job=";
// Browsers grow slow on very long addresses.
const LONGEST = 200_000;
const MOST_ROWS = 5000;

/** @type {(hash: string) => boolean} */
export const holdsJob = (hash) => hash.startsWith(PREFIX);

/** @type {(job: Job) => string} */
export function jobFragment(job) {
  const bytes = new TextEncoder().encode(JSON.stringify(job));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** @type {(job: Job) => boolean} whether even writing it out at each keystroke would be felt */
export const isBulky = (job) => job.input?.loads?.length > MOST_ROWS;

/** @type {(job: Job) => string | null} null if the job is too long for a link */
export function linkFragment(job) {
  const fragment = isBulky(job) ? null : jobFragment(job);
  return fragment && fragment.length <= LONGEST ? fragment : null;
}

/**
 * @param {string} hash
 * @returns {Job | null} null if there is no job, or it is cut off or damaged
 */
export function jobIn(hash) {
  if (!holdsJob(hash)) return null;
  try {
    const base64 = decodeURIComponent(hash.slice(PREFIX.length)).replaceAll("-", "+").replaceAll("_", "/");
    const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
    const job = JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
    // Nesting too deep to be written out again throws here, not later in the form.
    return JSON.stringify(job).startsWith("{") ? job : null;
  } catch {
    return null;
  }
}

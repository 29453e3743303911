// The dialog that shares a job or an exercise: as a link, through the device's share sheet, or as a QR code.

import { encode } from "uqr";
import { one, showOnly } from "./dom.js";
import { root } from "./engine.js";
import { download } from "./files.js";
import { linkFragment } from "./link.js";

// The most that a QR code holds, and the most that still scans from the back of a room.
const QR_BYTES = 2953;
const QR_BYTES_FROM_AFAR = 900;
const QR_PIXELS = 1600;

/** @type {(dialog: HTMLDialogElement, job: import("./link.js").Job, name: string) => void} */
export function share(dialog, job, name) {
  const fragment = linkFragment(job);
  shareLink(dialog, fragment ? new URL(fragment, root).href : "", name);
}

/** @type {(dialog: HTMLDialogElement, url: string, name: string) => void} with no `url`, it says that it is too long */
export function shareLink(dialog, url, name) {
  /** @type {HTMLInputElement} */
  const box = one(dialog, "[data-link]");
  /** @type {HTMLCanvasElement} */
  const canvas = one(dialog, "canvas");
  const copied = one(dialog, ".copied");
  const fitsCode = Boolean(url) && url.length <= QR_BYTES;

  box.value = url;
  box.onfocus = () => box.select();
  showOnly(copied, "");
  showOnly(
    one(dialog, ".too-long"),
    !url ? "link" : !fitsCode ? "code" : url.length > QR_BYTES_FROM_AFAR ? "dense" : "",
  );
  one(dialog, ".as-link").hidden = !url;
  one(dialog, ".as-code").hidden = !fitsCode;
  if (fitsCode) drawCode(canvas, url);

  /** @type {(action: string, possible: unknown, act: () => unknown) => void} */
  const offer = (action, possible, act) => {
    Object.assign(one(dialog, `[data-share="${action}"]`), { hidden: !possible, onclick: act });
  };
  offer("copy", true, async () => {
    const done = await copy(url);
    showOnly(copied, done ? "yes" : "no");
    if (!done) box.focus();
  });
  // Closing the share sheet counts as a failure, and is none.
  offer("sheet", navigator.share, () => navigator.share({ title: name, url }).catch(() => {}));
  offer("enlarge", document.fullscreenEnabled, () => canvas.requestFullscreen());
  offer("picture", true, () => canvas.toBlob((png) => png && download(`${name}.png`, png, "image/png")));
  canvas.onclick = () => document.fullscreenElement && document.exitFullscreen();
  dialog.showModal();
}

/** @param {string} text */
async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

/** @type {(canvas: HTMLCanvasElement, text: string) => void} */
function drawCode(canvas, text) {
  const { data, size } = encode(text, { ecc: "L", boostEcc: true, border: 4 });
  const side = Math.ceil(QR_PIXELS / size);
  canvas.width = canvas.height = size * side;
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  pen.fillStyle = "white";
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.fillStyle = "black";
  for (const [y, row] of data.entries()) {
    for (const [x, dark] of row.entries()) if (dark) pen.fillRect(x * side, y * side, side, side);
  }
}

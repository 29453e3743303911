// The small drawing beside the verdict, and the mark on the part that the focused field sets.

import { all, on, one } from "../dom.js";

const MARGIN = 3;

/** @param {HTMLElement} page */
export function enableGlance(page) {
  const glance = one(page, ".glance");
  const lead = one(page, ".lead");
  /** @type {Element | null} */
  let shown = lead.firstElementChild;
  const mark = () => {
    const path = document.activeElement?.closest(".inputs [data-path]")?.getAttribute("data-path") ?? "";
    // A member's length or a tie's holes are not in the leading drawing, but in a later one.
    const [part] = partsFor(all(page, ".lead [data-field], .details .sketch [data-field]"), path);
    const drawing = part?.closest("svg") ?? lead.firstElementChild;
    if (drawing !== shown) one(glance, "span").innerHTML = drawing?.outerHTML ?? "";
    shown = drawing;
    glance.toggleAttribute("data-other", drawing !== lead.firstElementChild);
    glance.classList.toggle("stale", Boolean((drawing ?? lead).closest(".stale")));
    for (const frame of [glance, lead]) markPart(frame, path);
    keepInside(glance);
  };
  for (const type of ["drawn", "focusin", "focusout"]) page.addEventListener(type, mark);
  // Keeps the phone's keyboard open.
  on(page, "pointerdown", ".glance", (_, event) => event.preventDefault());
  on(page, "click", ".glance", () => {
    glance.setAttribute("aria-pressed", String(glance.matches("[aria-pressed=false]")));
    keepInside(glance);
  });
}

/**
 * A drawing's `data-field` lists the paths that set a part. With none for this path, the one around it serves.
 * @type {(parts: HTMLElement[], path: string) => HTMLElement[]}
 */
function partsFor(parts, path) {
  for (const keys = path.split("."); keys.length; keys.pop()) {
    const found = parts.filter((part) => part.dataset.field?.split(" ").includes(keys.join(".")));
    if (found.length) return found;
  }
  return [];
}

/** @type {(frame: HTMLElement, path: string) => void} */
function markPart(frame, path) {
  const parts = all(frame, "[data-field]");
  const found = partsFor(parts, path);
  for (const part of parts) part.classList.toggle("marked", found.includes(part));
}

/**
 * The marked part's figure is written large, and would be cut at the edge.
 * @param {HTMLElement} glance
 */
function keepInside(glance) {
  /** @type {SVGTextElement[]} */
  const texts = all(glance, ".marked text");
  for (const text of all(glance, "text[style]")) text.removeAttribute("style");
  if (!texts.length || !glance.offsetWidth) return;
  const frame = glance.getBoundingClientRect();
  const scale = texts[0].ownerSVGElement?.getScreenCTM()?.a ?? 1;
  const boxes = texts.map((text) => text.getBoundingClientRect());
  for (const [i, { left, right, top, bottom }] of boxes.entries()) {
    const x = Math.max(0, frame.left + MARGIN - left) + Math.min(0, frame.right - MARGIN - right);
    const y = Math.max(0, frame.top + MARGIN - top) + Math.min(0, frame.bottom - MARGIN - bottom);
    texts[i].style.translate = `${x / scale}px ${y / scale}px`;
  }
}

// Makes any page fit for paper just before it is printed: light, with nothing wider than the sheet.

import { all } from "./dom.js";

// A4 less the margins of print.css and a step's indent, in CSS pixels.
const WIDEST = 630;

export function startPrinting() {
  const html = document.documentElement;
  /** @type {string | undefined} */
  let theme;
  /** @type {HTMLElement[]} */
  const unfolded = [];
  /** @param {string} name */
  const useTheme = (name) => {
    if (html.dataset.theme === name) return;
    html.dataset.theme = name;
    dispatchEvent(new Event("themechange"));
  };
  addEventListener("beforeprint", () => {
    theme ??= html.dataset.theme;
    useTheme("light");
    unfolded.push(...all(document, ":is(.inputs, .working) details:not([open])"));
    for (const fold of unfolded) fold.setAttribute("open", "");
    letChartsScale();
    shrinkWide(all(document, ".formula, .scroll"));
  });
  addEventListener("afterprint", () => {
    if (theme) useTheme(theme);
    theme = undefined;
    for (const fold of unfolded.splice(0)) fold.removeAttribute("open");
    for (const layer of all(document, ".plot .main-svg")) layer.removeAttribute("viewBox");
  });
}

/** Plotly draws in pixels for the screen, and is given no time to draw again for the sheet. */
function letChartsScale() {
  for (const layer of all(document, ".plot .main-svg[width]")) {
    layer.setAttribute("viewBox", `0 0 ${layer.getAttribute("width")} ${layer.getAttribute("height")}`);
  }
}

/**
 * What would scroll sideways on a screen is printed smaller.
 * @param {HTMLElement[]} boxes
 */
function shrinkWide(boxes) {
  for (const box of boxes) box.style.width = "0";
  const narrowest = boxes.map((box) => box.scrollWidth);
  boxes.forEach((box, i) => {
    box.style.removeProperty("width");
    box.style.setProperty("--fit", String(Math.min(1, WIDEST / narrowest[i])));
  });
}

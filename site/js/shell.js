// What every page has: the theme, and the state of the engine and of the offline copy.

import { all, on, one, showOnly } from "./dom.js";
import { onState, retry } from "./engine.js";
import { isCrowded, noteCrowded } from "./keeping/room.js";
import { forgetLostScripts, retryScripts } from "./loading/later.js";
import { applyUpdate, onOffline, start as startOffline } from "./offline.js";
import { prefer, preference } from "./preferences.js";

const html = document.documentElement;
let running = false;
const dark = matchMedia("(prefers-color-scheme: dark)");

export function startShell() {
  applyTheme();
  dark.addEventListener("change", applyTheme);
  on(document, "click", "[data-theme-switch]", () => {
    prefer("theme", html.dataset.theme === "dark" ? "light" : "dark");
    applyTheme();
  });
  on(document, "click", "[data-retry]", () => retry());
  on(document, "click", "[data-retry-script]", retryScripts);
  on(document, "click", ".scripts-lost [data-dismiss]", forgetLostScripts);
  on(document, "click", "[data-apply-update]", () => applyUpdate());
  // A phone's keyboard can push the top of the page out of sight, and the verdict with it.
  visualViewport?.addEventListener("scroll", () => {
    html.style.setProperty("--hidden-top", `${visualViewport?.scale === 1 ? visualViewport.offsetTop : 0}px`);
  });
  on(document, "click", "[data-retry-copy]", () => noteCrowded(false));
  for (const type of ["pagechange", "roomchange"]) addEventListener(type, explain);
  onState(({ progress, reason, running: isRunning = false }) => {
    running = isRunning;
    explain();
    html.dataset.reason = reason ?? "";
    for (const bar of all(document, ".engine-progress")) bar.setAttribute("value", String(progress));
  });
  onOffline(({ update }) => html.toggleAttribute("data-update", Boolean(update)));
  watchFormulas();
  startOffline();
}

/** Choose the words for an engine that has failed, and for an offline copy that is not ready. */
function explain() {
  showOnly(one(document, ".engine-failed strong"), running ? "running" : "stopped");
  showOnly(one(document, ".offline-no"), isCrowded() ? "crowded" : "coming");
}

/** A formula too wide for its box scrolls, so the keyboard must be able to reach it. */
function watchFormulas() {
  // Measuring a formula that the browser has put off would make it lay that out.
  const isWide = (/** @type {HTMLElement} */ box) =>
    box.checkVisibility?.({ contentVisibilityAuto: true }) !== false && box.scrollWidth > box.clientWidth;
  const markIn = (/** @type {any} */ part) => {
    for (const box of all(part, ".formula").filter(isWide)) box.tabIndex = 0;
  };
  const mark = () => markIn(document);
  addEventListener("contentvisibilityautostatechange", ({ target }) => markIn(target), { capture: true });
  /** @param {Node} node */
  const hasFormula = (node) => node instanceof HTMLElement && node.querySelector(".formula");
  const changes = new MutationObserver((records) => records.some((r) => [...r.addedNodes].some(hasFormula)) && mark());
  changes.observe(document.body, { childList: true, subtree: true });
  new ResizeObserver(mark).observe(document.body);
}

function applyTheme() {
  html.dataset.theme = preference("theme") ?? (dark.matches ? "dark" : "light");
  dispatchEvent(new Event("themechange"));
}

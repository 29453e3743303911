// A lesson's live figure: carries the sliders' positions to the engine, and its answer to the page.

import { drawChart } from "./charts.js";
import { all, one, showOnly } from "./dom.js";
import { call } from "./engine.js";

/** @typedef {{figure: import("./charts.js").Figure, notes?: string}} Parts */

const USUAL_FONT_PX = 16;
const REST_MS = 90;

/**
 * @param {HTMLElement} page
 * @param {AbortSignal} signal
 */
export async function mountLesson(page, signal) {
  /** @type {HTMLFormElement} */
  const form = one(page, ".live");
  /** @type {HTMLInputElement[]} */
  const sliders = all(form, "input");
  const request = { ...JSON.parse(form.dataset.declared ?? ""), lang: document.documentElement.lang };
  const positions = () => sliders.map((slider) => slider.valueAsNumber);
  let shown = sliders.map((slider) => slider.defaultValue).join();
  let swept = positions().slice(1).join();
  let busy = false;

  /** @param {string} [message] */
  function mark(message = document.documentElement.dataset.engine) {
    const stale = positions().join() !== shown;
    for (const part of all(form, ".views, .readings")) part.classList.toggle("stale", stale);
    for (const link of all(page, "[data-opens]")) link.inert = stale;
    showOnly(one(form, "[role=status]"), stale && message !== "ready" ? (message ?? "") : "");
  }

  /**
   * One question at a time: the stops that a slider passes meanwhile are never asked for.
   * Only the first slider moves along a sweep; another needs a new one, which waits until that slider rests.
   */
  async function follow() {
    busy = true;
    try {
      for (let asked = "", whole = false; !signal.aborted && !(whole && asked === positions().join()); ) {
        const others = positions().slice(1).join();
        const sweeps = others === swept || asked === positions().join();
        asked = positions().join();
        const answer = await call("lesson_figure", { ...request, positions: positions(), sweeps });
        if (signal.aborted) return;
        // A figure that keeps up with a drag is not dimmed.
        for (const part of all(form, ".views, .readings")) part.classList.remove("stale");
        await show(page, answer);
        shown = asked;
        whole = answer.views.every(Boolean);
        if (whole) [swept, form.dataset.shown] = [others, asked];
        mark();
        if (!whole) await new Promise((rested) => setTimeout(rested, REST_MS));
      }
    } catch (fault) {
      console.error(fault);
      mark("fault");
    }
    busy = false;
  }

  function moved() {
    sliders.forEach(name);
    one(form, "[type=reset]").toggleAttribute(
      "disabled",
      sliders.every((slider) => slider.value === slider.defaultValue),
    );
    mark();
    if (!busy) follow();
  }

  form.addEventListener("input", moved);
  // The event comes before the sliders are put back.
  form.addEventListener("reset", () => setTimeout(moved));
  form.addEventListener("submit", (event) => event.preventDefault());
  busy = true;
  try {
    for (const frame of all(page, "[data-figure]"))
      await draw(frame, { figure: JSON.parse(frame.dataset.figure ?? "") });
  } finally {
    busy = false;
    // Asking for the starting position readies the engine for the first move.
    moved();
  }
}

/** @param {HTMLInputElement} slider */
function name(slider) {
  const text = JSON.parse(slider.dataset.names ?? "")[slider.valueAsNumber];
  slider.setAttribute("aria-valuetext", text);
  one(/** @type {HTMLElement} */ (slider.parentElement), "b").textContent = text;
}

/** @type {(page: HTMLElement, answer: {views: (string | Parts | null)[], values: string, link: string}) => Promise<void>} */
async function show(page, { views, values, link }) {
  const level = () => one(page, ".sliders").getBoundingClientRect().top;
  const before = level();
  one(page, ".readings").innerHTML = values;
  for (const anchor of all(page, "[data-opens]")) anchor.setAttribute("href", link);
  for (const [index, place] of all(page, ".views > div").entries()) {
    const view = views[index];
    if (typeof view === "string") place.innerHTML = view;
    else if (view) await draw(one(place, ".chart"), view);
    else one(place, ".chart").classList.add("stale");
  }
  // A legend may gain a line; the slider must stay under the finger.
  if (level() !== before) scrollBy(0, level() - before);
}

/**
 * A chart's type, markers and lines grow with the page's type, which is larger on a projector.
 * @type {(frame: HTMLElement, parts: Parts) => Promise<void>}
 */
function draw(frame, { figure, notes }) {
  const scale = Number.parseFloat(getComputedStyle(frame).fontSize) / USUAL_FONT_PX;
  const grown = JSON.parse(JSON.stringify(figure), (key, value) =>
    key === "size" || key === "width" ? value * scale : value,
  );
  return drawChart(frame, { figure: grown, notes });
}

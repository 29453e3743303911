// What brings each `data-page` element to life. `signal` aborts when the reader leaves the page.

import { mountCheck } from "./check.js";
import { all } from "./dom.js";
import { mountRecent } from "./home/recent.js";
import { jobIn } from "./link.js";
import { forgetLostScripts, later } from "./loading/later.js";
import { mountLoadTable } from "./loads/field.js";
import { mountSearch } from "./search/opening.js";

/** @type {(load: () => Promise<any>, name: string) => (element: HTMLElement, signal: AbortSignal) => unknown} */
const onDemand = (load, name) => async (element, signal) => {
  const module = await later(load);
  if (!signal.aborted) module[name](element, signal);
};

/** @type {Record<string, (element: HTMLElement, signal: AbortSignal) => unknown>} */
const PAGES = {
  check: mountCheck,
  lesson: onDemand(() => import("./lesson.js"), "mountLesson"),
  exercise: onDemand(() => import("./exercise.js"), "mountExercise"),
  loadtable: mountLoadTable,
  projects: onDemand(() => import("./projects/page.js"), "mountProjects"),
  recent: mountRecent,
  report: onDemand(() => import("./report/page.js"), "mountReport"),
  search: mountSearch,
  link: (element) => {
    const cause = jobIn(location.hash) ? "unknown" : "broken";
    for (const text of all(element, "[data-if-link]")) text.hidden = text.dataset.ifLink !== cause;
  },
};

/** @param {AbortSignal} signal */
export function mountPage(signal) {
  forgetLostScripts();
  for (const element of all(document, "[data-page]")) PAGES[element.dataset.page ?? ""](element, signal);
}

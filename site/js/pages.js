// What brings each `data-page` element to life. `signal` aborts when the reader leaves the page.

import { mountCheck } from "./check.js";
import { all } from "./dom.js";
import { jobIn } from "./link.js";
import { mountLoadTable } from "./loads/field.js";

/** @type {Record<string, (element: HTMLElement, signal: AbortSignal) => unknown>} */
const PAGES = {
  check: mountCheck,
  lesson: async (element, signal) => (await import("./lesson.js")).mountLesson(element, signal),
  exercise: async (element, signal) => (await import("./exercise.js")).mountExercise(element, signal),
  loadtable: mountLoadTable,
  profiles: async (element) => (await import("./profiles.js")).mountProfiles(element),
  projects: async (element, signal) => (await import("./projects/page.js")).mountProjects(element, signal),
  report: async (element, signal) => (await import("./report/page.js")).mountReport(element, signal),
  link: (element) => {
    const cause = jobIn(location.hash) ? "unknown" : "broken";
    for (const text of all(element, "[data-if-link]")) text.hidden = text.dataset.ifLink !== cause;
  },
};

/** @param {AbortSignal} signal */
export function mountPage(signal) {
  for (const element of all(document, "[data-page]")) PAGES[element.dataset.page ?? ""](element, signal);
}

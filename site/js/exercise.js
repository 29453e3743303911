// An exercise's page: the problem of the address's seed, the student's answers and their marks.

import { all, on, one, showOnly } from "./dom.js";
import { call } from "./engine.js";
import { later } from "./loading/later.js";
import { prefer, preference } from "./preferences.js";
import { navigate } from "./router.js";

/** @typedef {{name: string, seed: string, lang: string}} Problem */
/** @typedef {{state: string, html: string}} Mark */
/** @typedef {{outcome: string, html: string, first: string | null, marks: Record<string, Mark>}} Marking */

const LONGEST_SEED = 40;

/** @type {(page: HTMLElement, signal: AbortSignal) => void} */
export function mountExercise(page, signal) {
  const { name = "", seed: posed = "" } = page.dataset;
  const typed = new URLSearchParams(location.search).get("seed") ?? "";
  const seed = [...typed.trim()].slice(0, LONGEST_SEED).join("") || posed;
  const problem = { name, seed, lang: document.documentElement.lang };
  if (seed !== posed) pose(page, problem);
  enableSeeding(page, seed);
  enableAnswers(one(page, "form.answers"), problem, signal);
}

/** @type {(page: HTMLElement, problem: Problem) => Promise<void>} */
async function pose(page, problem) {
  const parts = all(page, "[data-part]");
  const pending = one(page, ".pending");
  for (const part of parts) part.replaceChildren();
  page.dataset.seed = "";
  showOnly(pending, "loading");
  const html = await call("pose_problem", problem).catch(() => null);
  showOnly(pending, html ? "" : "fault");
  if (!html) return;
  for (const part of parts) part.innerHTML = html[part.dataset.part ?? ""];
  page.dataset.seed = problem.seed;
}

/** @type {(page: HTMLElement, seed: string) => void} */
function enableSeeding(page, seed) {
  /** @type {HTMLInputElement} */
  const box = one(page, "[name=seed]");
  /** @param {string} chosen */
  const addressOf = (chosen) => new URL(`?${new URLSearchParams({ seed: chosen })}`, location.href).href;
  const go = () => box.value.trim() && box.value.trim() !== seed && navigate(addressOf(box.value.trim()));
  box.value = seed;
  box.addEventListener("change", go);
  on(page, "submit", "form.seeding", (_, event) => event.preventDefault());
  on(page, "click", "[data-another]", () => navigate(addressOf(String(1000 + Math.floor(Math.random() * 9000)))));
  on(page, "click", "[data-share-problem]", async () => {
    const { shareLink } = await later(() => import("./sharing.js"));
    shareLink(one(page, "dialog.sharing"), addressOf(seed), `${one(page, "h1").textContent} ${seed}`);
  });
}

/** @type {(form: HTMLFormElement, problem: Problem, signal: AbortSignal) => void} */
function enableAnswers(form, problem, signal) {
  /** @type {`answers.${string}`} */
  const key = `answers.${problem.name}.${problem.seed}`;
  const notice = one(form, "[data-notice]");
  const typed = () => Object.fromEntries(new FormData(form));
  /** @param {boolean} checked */
  const keep = (checked) => prefer(key, JSON.stringify({ typed: typed(), checked }));
  let edits = 0;

  /** @param {boolean} asked whether the reader has just asked, and so expects to be led to the mistake */
  const check = async (asked) => {
    const at = ++edits;
    keep(true);
    showOnly(notice, document.documentElement.dataset.engine === "ready" ? "" : "loading");
    /** @type {Marking | null} */
    const marking = await call("mark_problem", { ...problem, typed: typed() }).catch(() => null);
    if (signal.aborted || at !== edits) return;
    showOnly(notice, marking ? "" : "fault");
    if (marking) showMarks(form, marking, asked);
  };

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    check(true);
  });
  on(form, "input", "[data-question]", (row) => {
    edits++;
    keep(false);
    showOnly(notice, "");
    showOutcome(form, "", "");
    // A hint is most useful while the answer is being mended.
    if (row.dataset.state === "wrong") row.dataset.state = "mending";
    else if (row.dataset.state !== "mending") showMark(row, { state: "blank", html: "" });
  });
  if (restore(form, key)) check(false);
}

/**
 * Bring back the kept answers, but not over any typed before this script ran.
 * @type {(form: HTMLFormElement, key: `answers.${string}`) => boolean} whether they had been checked
 */
function restore(form, key) {
  try {
    const { typed, checked } = JSON.parse(preference(key) ?? "");
    for (const row of all(form, "[data-question]")) {
      const name = row.dataset.question ?? "";
      const control = /** @type {HTMLInputElement} */ (form.elements.namedItem(name));
      control.value ||= typed[name] ?? "";
    }
    return checked;
  } catch {
    return false;
  }
}

/** @type {(form: HTMLFormElement, marking: Marking, lead: boolean) => void} */
function showMarks(form, { outcome, html, first, marks }, lead) {
  for (const row of all(form, "[data-question]")) showMark(row, marks[row.dataset.question ?? ""]);
  showOutcome(form, outcome, html);
  if (!first || !lead) return;
  const row = one(form, `[data-question="${first}"]`);
  (one(row, ":checked") ?? one(row, "input")).focus({ preventScroll: true });
  row.scrollIntoView({ block: "center" });
}

/** @type {(row: HTMLElement, mark: Mark) => void} */
function showMark(row, { state, html }) {
  row.dataset.state = state;
  one(row, ".mark").innerHTML = html;
  const control = one(row, "[role=radiogroup], input");
  if (state === "right" || state === "blank") control.removeAttribute("aria-invalid");
  else control.setAttribute("aria-invalid", "true");
}

/** @type {(form: HTMLFormElement, outcome: string, html: string) => void} */
function showOutcome(form, outcome, html) {
  const line = one(form, "[data-outcome]");
  line.dataset.outcome = outcome;
  line.innerHTML = html;
}

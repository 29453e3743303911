// Fills the report with the parts that are ticked, one check after another, and hands it to the printer or to Word.

import { all, on, one, showOnly } from "../dom.js";
import { call } from "../engine.js";
import { download } from "../files.js";
import { later } from "../loading/later.js";
import { showVerdict, workOut } from "../projects/verdicts.js";
import { Bodies } from "./bodies.js";

/**
 * Once it is worked out, it is `short`, or full with those optional `parts` that have been built.
 * @typedef {object} Chapter
 * @property {import("../link.js").Job} job
 * @property {string} title
 * @property {HTMLElement} line
 * @property {HTMLElement} section
 * @property {string[]} [parts]
 * @property {boolean} [short]
 * @property {object} [found]
 * @typedef {(signal: AbortSignal, progress: (share: number) => void) => Promise<void>} Work
 */

/**
 * @param {HTMLElement} page
 * @param {Chapter[]} chapters
 * @param {string[] | undefined} members those of a project's model; undefined for a lone check
 * @param {AbortSignal} leaving
 */
export function enableSheet(page, chapters, members, leaving) {
  const state = one(page, ".report-state");
  const ticks = /** @type {HTMLInputElement[]} */ (all(page, "[data-include]"));
  const bodies = new Bodies(
    chapters.map(({ section }) => section),
    leaving,
  );
  let current = new AbortController();

  /** @type {(stage: string) => void} */
  function show(stage) {
    showOnly(state, stage);
    const whole = stage === "" || stage === "unwritten";
    for (const button of all(page, "[data-print], [data-word]")) button.toggleAttribute("disabled", !whole);
  }

  /** @type {(work: Work, stage: string, ifStopped: string, ifFailed: string) => Promise<void>} */
  async function run(work, stage, ifStopped, ifFailed) {
    current.abort();
    current = new AbortController();
    const { signal } = current;
    const progress = (/** @type {number} */ share) => one(state, "progress").setAttribute("value", String(share));
    signal.addEventListener("abort", () => show(ifStopped));
    progress(0);
    show(stage);
    try {
      await work(signal, progress);
      if (!signal.aborted) show("");
    } catch (fault) {
      if (signal.aborted) return;
      console.error(fault);
      show(ifFailed);
    }
  }

  /** @type {Work} */
  async function fillAll(signal, progress) {
    const parts = ticks.filter((tick) => tick.checked).map((tick) => tick.dataset.include ?? "");
    const short = one(page, "[data-length=short]").matches(":checked");
    one(page, ".optional-parts").hidden = short;
    bodies.keepOnly(parts);
    for (const [i, chapter] of chapters.entries()) {
      const { job, line, section, parts: built } = chapter;
      if (built && chapter.short === short && (short || parts.every((part) => built.includes(part)))) continue;
      const advance = (/** @type {number} */ share) => progress((i + share) / chapters.length);
      const {
        status,
        verdict,
        html = "",
        caveats = "",
        found,
        basis,
      } = await workOut(job, signal, "report", advance, { parts, short, alone: !members });
      for (const part of [line, section]) showVerdict(one(part, "[data-status]"), status, verdict);
      one(line, ".caveats").innerHTML = caveats;
      bodies.set(section, html);
      Object.assign(chapter, { parts, short, found: { ...found, basis } });
      advance(1);
    }
    if (members) await fillFront(page, chapters, members);
  }

  /** @type {Work} */
  async function toWord(signal, progress) {
    const { wordFile } = await later(() => import("./word/document.js"));
    const file = await wordFile(page, (section) => bodies.copyOf(section), signal, progress);
    signal.throwIfAborted();
    download(`${document.title.replaceAll(" · ", " - ")}.docx`, file, file.type);
  }

  const build = () => run(fillAll, "working", "stopped", "fault");
  on(page, "change", "[data-include], [data-length]", build);
  on(page, "click", "[data-go-on]", build);
  on(page, "click", "[data-stop]", () => current.abort());
  on(page, "click", "[data-print]", () => print());
  on(page, "click", "[data-word]", () => run(toWord, "writing", "", "unwritten"));
  leaving.addEventListener("abort", () => current.abort());
  build();
}

/** @type {(page: HTMLElement, chapters: Chapter[], members: string[]) => Promise<void>} */
async function fillFront(page, chapters, members) {
  const checks = chapters.map(({ job, title, found }) => ({ ...found, title, assigned: "members" in job }));
  const front = await call("report_front", { checks, members, lang: document.documentElement.lang });
  one(page, ".outcome-of-project").innerHTML = front.outcome;
  one(page, ".basis-of-project").innerHTML = front.basis;
  one(page, ".members-of-project").innerHTML = front.members;
}

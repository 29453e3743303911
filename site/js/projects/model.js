// A whole model on a project: giving a table's members to its checks, and the verdict, one line a member.

import { all, one } from "../dom.js";
import { call } from "../engine.js";
import { addressOf } from "../keeping/address.js";
import * as store from "../keeping/store.js";
import { later } from "../loading/later.js";

/** @typedef {import("../keeping/store.js").Check} Check */
/** @typedef {import("../keeping/store.js").Project} Project */
/** @typedef {import("../link.js").Job} Job */

/** @type {(job: Job) => Job} */
function withoutRows(job) {
  const { loads: _, ...input } = job.input ?? {};
  return { ...job, input };
}

/** @type {(job: Job) => Job} a check that has lost its members must not go on with their old rows */
function withoutModel(job) {
  const { members: _, table_reading: __, ...rest } = /** @type {any} */ (withoutRows(job));
  return rest;
}

/**
 * @param {HTMLElement} page
 * @param {Project} project
 * @param {(kept: Promise<boolean>) => void} done
 * @param {AbortSignal} signal
 */
export async function askForModel(page, project, done, signal) {
  for (const old of all(page, "dialog.table-dialog")) old.remove();
  const { TableDialog } = await later(() => import("../loads/dialog.js"));
  const checks = await store.checksOf(project.id);
  /** @type {Job[]} */
  const jobs = checks.map((check) => withoutRows(JSON.parse(check.job)));
  /** @type {import("../loads/dialog.js").Taker["use"]} */
  const use = (shares, members) => {
    /** @type {Map<Check, Job>} */
    const changed = new Map(jobs.flatMap((job, i) => ("members" in job ? [[checks[i], withoutModel(job)]] : [])));
    for (const { index, job, rows } of shares)
      changed.set(checks[index], { ...job, input: { ...job.input, loads: rows } });
    done(store.keepModel(project, members, [...changed]));
  };
  new TableDialog(page, { jobs: () => jobs, wholeModel: true, use }, signal).show();
}

/** The part of a project's card that holds its model's verdict. */
export class ModelView {
  /**
   * @param {HTMLElement} card
   * @param {Project} project
   * @param {Check[]} checks
   */
  constructor(card, project, checks) {
    this.element = one(card, ".model");
    this.project = project;
    this.checks = checks;
    this.size = checks.reduce((sum, check) => sum + check.job.length, 0);
    this.element.hidden = false;
  }

  stop() {
    if (this.element.dataset.state === "working") this.element.dataset.state = "stopped";
  }

  /**
   * @param {(check: Check, progress: (share: number) => void) => object | Promise<object | undefined>} find
   * @param {(check: Check) => string} titleOf
   * @param {AbortSignal} signal
   */
  async workOut(find, titleOf, signal) {
    const bar = one(this.element, "progress");
    const checks = [];
    let done = 0;
    for (const check of this.checks) {
      const progress = (/** @type {number} */ share) =>
        bar.setAttribute("value", String((done + share * check.job.length) / this.size));
      const found = await find(check, progress);
      if (signal.aborted || !found) return this.stop();
      progress(1);
      done += check.job.length;
      checks.push({ ...found, title: titleOf(check), assigned: "members" in JSON.parse(check.job) });
    }
    const asked = { checks, members: this.project.members, lang: document.documentElement.lang };
    const answer = await call("model_verdict", asked).catch(() => null);
    if (signal.aborted || !answer) return this.stop();
    one(this.element, "[data-members]").innerHTML = answer.html;
    for (const link of all(this.element, "a[data-check]")) {
      const address = addressOf(this.checks[Number(link.dataset.check)]);
      address.searchParams.set("row", link.dataset.row ?? "");
      link.setAttribute("href", address.href);
    }
    this.element.dataset.state = "done";
  }
}

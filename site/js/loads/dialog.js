// The dialog that takes a pasted or opened table, shows how the engine reads it, and lets the reader correct that.

import { copyOf, on, one } from "../dom.js";
import { call } from "../engine.js";
import { base64Of } from "../files.js";
import { enablePickers, refillKeepingFocus } from "./pickers.js";

/**
 * A job that takes rows of the table: `index` is its place among those offered, and `job` all of it but the `rows`.
 * @typedef {{index: number, job: import("../link.js").Job, rows: unknown[]}} Share
 */
/**
 * @typedef {object} Taker
 * @property {() => import("../link.js").Job[]} jobs without their rows
 * @property {boolean} [wholeModel] whether each job takes its own members
 * @property {(shares: Share[], members: string[]) => void} use
 */

const PAUSE_MS = 250;
// The engine refuses a larger file by its size alone, so there is no need to read it.
const MOST_BYTES = 20 * 2 ** 20;
// Laying out more text than this in the box would freeze the page.
const LONGEST_SHOWN = 50_000;

export class TableDialog {
  /** @type {Blob | undefined} */ #file;
  /** @type {Record<string, string>} */ #choices = {};
  /** Counts what was asked: work for an earlier turn is given up. */
  #turn = 0;
  #timer = 0;
  #inWorker = false;

  /**
   * @param {HTMLElement} page holds the dialog's template
   * @param {Taker} taker
   * @param {AbortSignal} signal
   */
  constructor(page, taker, signal) {
    const dialog = /** @type {HTMLDialogElement} */ (copyOf(one(page, "[data-table-dialog]")));
    page.append(dialog);
    this.dialog = dialog;
    this.taker = taker;
    this.source = one(dialog, "[data-source]");
    this.reading = one(dialog, "[data-reading]");
    this.state = one(dialog, "[data-state]");
    this.bar = one(dialog, "progress");
    this.useButton = one(dialog, "[data-table-use]");
    this.#enableSources();
    on(dialog, "change", "select[data-setting]", (list) => this.#choose(list.dataset.setting, list.value));
    on(dialog, "click", "button[data-setting]", (button) => this.#choose(button.dataset.setting, button.value));
    enablePickers(dialog, (setting, value) => this.#choose(setting, value, PAUSE_MS));
    on(dialog, "click", "[data-table-use]", () => this.#attempt((turn) => this.#handOver(turn)));
    on(dialog, "click", "[data-table-close]", () => dialog.close());
    dialog.addEventListener("close", () => dialog.open || this.#release());
    signal.addEventListener("abort", () => this.#release());
  }

  show() {
    this.dialog.showModal();
    if (this.#file) this.#read();
  }

  #enableSources() {
    /** @type {HTMLTextAreaElement} */
    const box = one(this.dialog, "textarea");
    /** @type {(file: File | Blob | undefined, name?: string) => void} */
    const take = (file, name = file instanceof File ? file.name : this.source.dataset.pasted) => {
      box.value = "";
      this.#take(file, name ?? "");
    };
    box.addEventListener("input", () => this.#take(box.value.trim() ? new Blob([box.value]) : undefined, "", PAUSE_MS));
    box.addEventListener("paste", (event) => {
      const text = event.clipboardData?.getData("text/plain") ?? "";
      if (text.length <= LONGEST_SHOWN) return;
      event.preventDefault();
      take(new Blob([text]));
    });
    on(this.dialog, "click", "[data-table-file]", () => one(this.dialog, "[type=file]").click());
    on(this.dialog, "change", "[type=file]", (picker) => {
      if (picker.files.length) take(picker.files[0]);
      picker.value = "";
    });
    this.dialog.addEventListener("dragover", (event) => event.preventDefault());
    this.dialog.addEventListener("drop", (event) => {
      if (!event.dataTransfer?.files.length) return;
      event.preventDefault();
      take(event.dataTransfer.files[0]);
    });
  }

  /**
   * Choices made for one table say nothing of another: a sign carried over would be a silent guess.
   * @type {(file: Blob | undefined, name: string, pause?: number) => void}
   */
  #take(file, name, pause = 0) {
    this.#release();
    this.#file = file;
    this.#choices = {};
    this.source.textContent = name;
    this.useButton.toggleAttribute("disabled", true);
    if (file) this.#timer = setTimeout(() => this.#read(), pause);
    else this.#showAnswer({ html: "", state: "" });
  }

  /** @type {(setting: string, value: string, pause?: number) => void} */
  #choose(setting, value, pause = 0) {
    const [group, action] = setting.split(".");
    if (group === "sheet") this.#choices = {};
    if (group === "column") for (const key of [`unit.${action}`, `sign.${action}`]) delete this.#choices[key];
    if (group === "member") delete this.#choices.members;
    if (["name", "member", "station"].includes(group)) {
      // The cases may now be others.
      for (const key of Object.keys(this.#choices)) if (/^cases?(\.|$)/.test(key)) delete this.#choices[key];
    }
    this.#choices[setting] = value;
    this.#turn++;
    this.useButton.toggleAttribute("disabled", true);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#read(), pause);
  }

  #read() {
    this.#attempt(async (turn) => {
      let answer = this.#inWorker && (await this.#finished(turn, "read_table", { choices: this.#choices }));
      if (!answer && turn === this.#turn) answer = await this.#open(turn);
      if (turn === this.#turn) this.#showAnswer(answer);
    });
  }

  /** @param {number} turn */
  async #open(turn) {
    const file = /** @type {Blob} */ (this.#file);
    const data = file.size > MOST_BYTES ? "" : await base64Of(file);
    if (turn !== this.#turn) return;
    const asked = {
      jobs: this.taker.jobs(),
      whole_model: Boolean(this.taker.wholeModel),
      name: file instanceof File ? file.name : "",
      data,
      size: file.size,
      choices: this.#choices,
      lang: document.documentElement.lang,
    };
    const answer = await this.#finished(turn, "open_table", asked);
    if (turn === this.#turn) this.#inWorker = true;
    return answer;
  }

  /** @type {(turn: number, method: string, params: object) => Promise<any>} */
  async #finished(turn, method, params) {
    let answer = await call(method, params);
    while (answer?.progress !== undefined && turn === this.#turn) {
      this.#showProgress(answer.progress);
      answer = await call("resume_table");
    }
    return answer;
  }

  /** @param {number} turn */
  async #handOver(turn) {
    /** @type {{shares: (Share & {count: number})[], members: string[]} | null} */
    const plan = await call("table_shares");
    if (turn !== this.#turn) return;
    if (!plan) return this.#read();
    const total = plan.shares.reduce((sum, share) => sum + share.count, 0);
    let done = 0;
    for (const share of plan.shares) {
      for (share.rows = []; share.rows.length < share.count; ) {
        const answer = await call("table_rows", { index: share.index, start: share.rows.length });
        if (turn !== this.#turn) return;
        if (!answer) return this.#read();
        share.rows.push(...answer.rows);
        done += answer.rows.length;
        this.#showProgress(done / total);
      }
    }
    this.dialog.close();
    this.taker.use(plan.shares, plan.members);
  }

  /** @param {(turn: number) => Promise<void>} work */
  async #attempt(work) {
    const turn = ++this.#turn;
    this.useButton.toggleAttribute("disabled", true);
    this.state.textContent = this.state.dataset.busy ?? "";
    try {
      await work(turn);
    } catch (fault) {
      console.warn(fault);
      if (turn === this.#turn) this.#showAnswer({ html: "", state: this.state.dataset.fault ?? "" });
    }
  }

  /** @param {number} share */
  #showProgress(share) {
    this.bar.hidden = false;
    this.bar.setAttribute("value", String(share));
  }

  /** @param {{html: string, state: string, ready?: boolean}} answer */
  #showAnswer({ html, state, ready }) {
    refillKeepingFocus(this.reading, html);
    this.state.textContent = state;
    this.bar.hidden = true;
    this.useButton.toggleAttribute("disabled", !ready);
  }

  /** Stop reading and free the worker's memory. The file and the choices stay, for the next opening. */
  #release() {
    this.#turn++;
    this.#inWorker = false;
    clearTimeout(this.#timer);
    if (this.#file) call("close_table").catch(console.warn);
  }
}

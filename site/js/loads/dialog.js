// The dialog that takes a pasted or opened table, shows how the engine reads it, and lets the reader correct that.

import { copyOf, on, one } from "../dom.js";
import { call } from "../engine.js";
import { base64Of } from "../files.js";

/** @typedef {import("./field.js").Table} Table */

const PAUSE_MS = 250;
// The engine refuses a larger file by its size alone, so there is no need to read it.
const MOST_BYTES = 20 * 2 ** 20;
// Laying out more text than this in the box would freeze the page.
const LONGEST_SHOWN = 50_000;

export class TableDialog {
  /** @type {Blob | undefined} */ #file;
  /** @type {Record<string, string>} */ #choices = {};
  #how = "";
  /** Counts what was asked: work for an earlier turn is given up. */
  #turn = 0;
  #timer = 0;
  #inWorker = false;

  /**
   * @param {HTMLElement} node
   * @param {(table: Table) => void} use
   * @param {AbortSignal} signal
   */
  constructor(node, use, signal) {
    const page = /** @type {HTMLElement} */ (node.closest("[data-kind]"));
    const dialog = /** @type {HTMLDialogElement} */ (copyOf(one(node, "template")));
    page.append(dialog);
    this.dialog = dialog;
    this.kind = page.dataset.kind;
    this.source = one(dialog, "[data-source]");
    this.reading = one(dialog, "[data-reading]");
    this.state = one(dialog, "[data-state]");
    this.bar = one(dialog, "progress");
    this.useButton = one(dialog, "[data-table-use]");
    this.#enableSources();
    on(dialog, "change", "[data-setting]", (list) => this.#choose(list.dataset.setting, list.value));
    on(dialog, "click", "[data-table-use]", () => this.#attempt((turn) => this.#handOver(turn, use)));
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

  /** @type {(setting: string, value: string) => void} */
  #choose(setting, value) {
    const [group, action] = setting.split(".");
    if (group === "sheet") this.#choices = {};
    if (group === "column") for (const key of [`unit.${action}`, `sign.${action}`]) delete this.#choices[key];
    this.#choices[setting] = value;
    this.#read();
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
      kind: this.kind,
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

  /** @type {(turn: number, use: (table: Table) => void) => Promise<void>} */
  async #handOver(turn, use) {
    /** @type {unknown[]} */
    const rows = [];
    for (let count = 1; rows.length < count; ) {
      const answer = await call("table_rows", { start: rows.length });
      if (turn !== this.#turn) return;
      if (!answer) return this.#read();
      count = answer.count;
      rows.push(...answer.rows);
      this.#showProgress(rows.length / count);
    }
    this.dialog.close();
    use({ rows, source: this.source.textContent ?? "", how: this.#how });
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

  /** @param {{html: string, state: string, how?: string | null}} answer `how` comes once the table can be used */
  #showAnswer({ html, state, how }) {
    const focused = this.reading.contains(document.activeElement) && document.activeElement?.id;
    this.reading.innerHTML = html;
    if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
    this.state.textContent = state;
    this.bar.hidden = true;
    this.#how = how ?? "";
    this.useButton.toggleAttribute("disabled", !how);
  }

  /** Stop reading and free the worker's memory. The file and the choices stay, for the next opening. */
  #release() {
    this.#turn++;
    this.#inWorker = false;
    clearTimeout(this.#timer);
    if (this.#file) call("close_table").catch(console.warn);
  }
}

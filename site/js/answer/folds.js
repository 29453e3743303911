// The working is folded by check, with the governing one open. What the reader opens or closes outlives a keystroke.

import { all, on, one } from "../dom.js";

export class Folds {
  /** @type {Map<string, boolean>} whether the reader wants a fold open, by each of its `data-fold` names */
  #chosen = new Map();
  /** @type {WeakMap<HTMLDetailsElement, boolean>} how each fold was last set here */
  #given = new WeakMap();
  /** The check that was tapped before its working had come. */
  #wanted = "";

  /**
   * @param {HTMLElement} page
   * @param {AbortSignal} signal
   * @param {() => void} leaving called before a jump to the working
   */
  constructor(page, signal, leaving) {
    this.page = page;
    on(page, "click", "[data-check]", ({ dataset }) => {
      leaving();
      this.#go(dataset.check);
    });
    for (const type of ["input", "pointerdown"]) {
      page.addEventListener(type, () => {
        this.#wanted = "";
      });
    }
    on(page, "click", "[data-unfold]", () => this.#setAll(this.#all().some((fold) => !fold.open)));
    page.addEventListener("toggle", () => this.#showSwitch(), { capture: true });
    // A browser that has this event also searches closed folds, and opens them.
    if (!("onbeforematch" in document.body))
      addEventListener("keydown", (event) => this.#beforeSearch(event), { signal });
  }

  /** @param {() => void} refill replaces the working */
  keepThrough(refill) {
    for (const fold of this.#all()) {
      if (fold.open !== (this.#given.get(fold) ?? "governs" in fold.dataset)) this.#choose(fold, fold.open);
    }
    refill();
    for (const fold of this.#all()) {
      const name = namesOf(fold).find((name) => this.#chosen.has(name));
      fold.open = this.#chosen.get(name ?? "") ?? "governs" in fold.dataset;
      this.#given.set(fold, fold.open);
    }
    this.#showSwitch();
    if (this.#wanted) this.#go(this.#wanted);
    this.#wanted = "";
  }

  /** @returns {HTMLDetailsElement[]} */
  #all() {
    return all(this.page, "[data-fold]");
  }

  /** @type {(fold: HTMLDetailsElement, open: boolean) => void} */
  #choose(fold, open) {
    fold.open = open;
    for (const name of namesOf(fold)) this.#chosen.set(name, open);
  }

  /** @param {boolean} open */
  #setAll(open) {
    for (const fold of this.#all()) this.#choose(fold, open);
  }

  #showSwitch() {
    const closed = this.#all().some((fold) => !fold.open);
    for (const label of all(this.page, "[data-unfold] span")) label.hidden = closed !== "whileClosed" in label.dataset;
  }

  /** @param {string} check */
  #go(check) {
    const working = this.page.querySelector(".the-working");
    this.#wanted = !working || working.closest(".stale") ? check : "";
    const fold = this.#all().find((fold) => namesOf(fold).includes(check));
    if (!fold) return working?.scrollIntoView();
    this.#choose(fold, true);
    const start = all(fold, "[data-starts]").find(({ dataset }) => dataset.starts === check);
    (start ?? fold).scrollIntoView();
    const title = one(fold, "summary");
    (start ?? title).focus({ preventScroll: true });
  }

  /** @param {KeyboardEvent} event */
  #beforeSearch({ key, ctrlKey, metaKey }) {
    if (key !== "F3" && !((ctrlKey || metaKey) && /^[fg]$/i.test(key))) return;
    const inSight = this.#all().find((fold) => fold.getBoundingClientRect().bottom > 0);
    const top = inSight?.getBoundingClientRect().top ?? 0;
    this.#setAll(true);
    if (inSight) scrollBy(0, inSight.getBoundingClientRect().top - top);
  }
}

/** @param {HTMLElement} fold */
const namesOf = (fold) => fold.dataset.fold?.split(" ") ?? [];

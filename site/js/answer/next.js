// What one does next. It comes after the verdict, so the last one keeps its place, dimmed and dead, until it does.

import { on, one } from "../dom.js";

export class NextSteps {
  /**
   * @param {HTMLElement} page
   * @param {() => void} showAll goes to the whole list
   */
  constructor(page, showAll) {
    this.page = page;
    this.list = one(page, ".next");
    this.row = one(page, ".next-row");
    this.reactions = one(page, ".glance .reactions");
    on(page, "click", ".next-row p", showAll);
    // Keeps the phone's keyboard open, and with it the page where it is.
    on(page, "pointerdown", ".next-row button", (_, event) => event.preventDefault());
  }

  /** @param {{html?: string, first?: string, reactions?: string}} found the whole list, and what a phone keeps in sight */
  show({ html = "", first = "", reactions = "" }) {
    const form = one(this.page, ".inputs");
    const results = one(this.page, ".summary > div");
    const held = form.getBoundingClientRect().bottom > one(this.page, ".verdict-bar").offsetHeight ? form : results;
    const { top } = held.getBoundingClientRect();
    // Near the top of the page no scrolling could make up for the row, so while one types it stays, empty.
    const stays = form.matches(":focus-within") && scrollY < this.row.offsetHeight;
    this.row.hidden = !(first || stays);
    replace(this.list, html);
    replace(this.row, first);
    replace(this.reactions, reactions);
    const moved = held.getBoundingClientRect().top - top;
    if (moved) scrollBy(0, moved);
    this.page.dispatchEvent(new Event("offers"));
  }

  clear() {
    for (const part of [this.list, this.row, this.reactions]) part.replaceChildren();
    this.row.hidden = true;
  }
}

/**
 * A button that has not changed stays, so a tap that has begun on it ends on it.
 * @type {(element: HTMLElement, html: string) => void}
 */
function replace(element, html) {
  const fresh = /** @type {HTMLElement} */ (element.cloneNode());
  fresh.innerHTML = html;
  if (fresh.innerHTML !== element.innerHTML) element.replaceChildren(...fresh.childNodes);
  element.classList.remove("stale");
}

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
    on(page, "click", ".next-row p", showAll);
    // Keeps the phone's keyboard open, and with it the page where it is.
    on(page, "pointerdown", ".next-row button", (_, event) => event.preventDefault());
  }

  /** @param {{html: string, first: string}} found the whole list, and the step that stands under a phone's verdict */
  show({ html, first }) {
    const form = one(this.page, ".inputs");
    const results = one(this.page, ".summary > div");
    const held = form.getBoundingClientRect().bottom > one(this.page, ".verdict-bar").offsetHeight ? form : results;
    const { top } = held.getBoundingClientRect();
    // Near the top of the page no scrolling could make up for the row, so while one types it stays, empty.
    const stays = form.matches(":focus-within") && scrollY < this.row.offsetHeight;
    this.row.hidden = !(first || stays);
    replace(this.list, html);
    replace(this.row, first);
    const moved = held.getBoundingClientRect().top - top;
    if (moved) scrollBy(0, moved);
    this.page.dispatchEvent(new Event("offers"));
  }

  /** Half-typed data have no next step. The last one stays, dimmed, but no room is kept for one that never came. */
  pause() {
    if (!this.list.firstChild) this.show({ html: "", first: "" });
  }

  clear() {
    this.list.replaceChildren();
    this.row.replaceChildren();
    // Another job of this kind will soon fill the row, but a new form will not.
    if ("clean" in one(this.page, ".inputs").dataset) this.row.hidden = true;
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

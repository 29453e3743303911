// The chapters' bodies. A long report keeps them as text, and has in the page only those near the screen.

import { all, one } from "../dom.js";

// Up to this many checks all are in the page, where the browser's Find can reach them.
const MOST_IN_PAGE = 20;
const USUAL_HEIGHT = "100rem";
const FORMULA = /(<div class="formula[^>]*>)(.*?)(?=<\/div>)/gs;

export class Bodies {
  /** @type {Map<Element, Uint8Array>} by the chapter's section; a string would take twice the room */
  #html = new Map();
  /** @type {WeakMap<Element, string>} a formula's content, until its step comes into sight */
  #putOff = new WeakMap();
  /** @type {Set<Element>} */
  #near = new Set();
  /** @type {string[]} */
  #parts = [];

  /**
   * @param {HTMLElement[]} sections
   * @param {AbortSignal} signal
   */
  constructor(sections, signal) {
    if (sections.length <= MOST_IN_PAGE) {
      this.#near = new Set(sections);
      return;
    }
    const watch = new IntersectionObserver(
      (entries) => {
        for (const { target, isIntersecting } of entries) {
          if (isIntersecting) this.#near.add(target);
          else this.#near.delete(target);
          this.#refresh(target);
        }
      },
      { rootMargin: "200% 0px" },
    );
    for (const section of sections) {
      one(section, "[data-chapter]").style.minHeight = USUAL_HEIGHT;
      section.classList.add("sparing");
      section.addEventListener("contentvisibilityautostatechange", (event) => this.#fill(event), { capture: true });
      watch.observe(section);
    }
    signal.addEventListener("abort", () => watch.disconnect());
    const showAll = () => {
      for (const section of sections) {
        section.classList.remove("sparing");
        this.#show(section);
      }
    };
    const showNear = () => {
      for (const section of sections) this.#refresh(section);
      for (const section of sections) section.classList.add("sparing");
    };
    // Captured, so as to come before printing.js measures the formulas.
    addEventListener("beforeprint", showAll, { capture: true, signal });
    addEventListener("afterprint", showNear, { signal });
  }

  /** @type {(section: Element, html: string) => void} */
  set(section, html) {
    this.#html.set(section, new TextEncoder().encode(html));
    this.#refresh(section);
  }

  /** @param {string[]} parts the optional ones to show */
  keepOnly(parts) {
    this.#parts = parts;
    for (const section of this.#near) this.#show(section);
  }

  /** @type {(section: HTMLElement) => HTMLElement} a whole chapter, outside the page */
  copyOf(section) {
    const copy = /** @type {HTMLElement} */ (section.cloneNode(true));
    this.#write(one(copy, "[data-chapter]"), section);
    return copy;
  }

  /** @param {Element} section */
  #refresh(section) {
    if (this.#near.has(section)) return this.#show(section);
    const body = one(section, "[data-chapter]");
    if (!body.firstChild) return;
    // It keeps its height, so that the page does not jump.
    body.style.minHeight = `${body.offsetHeight}px`;
    body.replaceChildren();
  }

  /** @param {Element} section */
  #show(section) {
    const body = one(section, "[data-chapter]");
    const sparing = section.matches(".sparing") && "ContentVisibilityAutoStateChangeEvent" in window;
    this.#write(body, section, sparing);
    if (body.firstChild) body.style.removeProperty("min-height");
  }

  /** @param {Event & {skipped?: boolean}} event */
  #fill({ target, skipped }) {
    if (skipped) return;
    for (const box of all(/** @type {HTMLElement} */ (target), ".formula:empty")) {
      box.innerHTML = this.#putOff.get(box) ?? "";
    }
  }

  /**
   * Formulas are most of a chapter's elements, and a fast scroll drops those faster than the browser frees them.
   * @type {(body: HTMLElement, section: Element, sparing?: boolean) => void}
   */
  #write(body, section, sparing = false) {
    const html = new TextDecoder().decode(this.#html.get(section));
    body.innerHTML = sparing ? html.replace(FORMULA, "$1") : html;
    if (sparing) {
      const boxes = all(body, "div.formula");
      for (const [i, [, , content]] of [...html.matchAll(FORMULA)].entries()) this.#putOff.set(boxes[i], content);
    }
    for (const part of all(body, "[data-part]")) if (!this.#parts.includes(part.dataset.part ?? "")) part.remove();
  }
}

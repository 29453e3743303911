/**
 * The first match, which the template guarantees.
 * @template {Element} [E=HTMLElement]
 * @param {ParentNode} parent
 * @param {string} selector
 * @returns {E}
 */
export const one = (parent, selector) => /** @type {E} */ (parent.querySelector(selector));

/**
 * @template {Element} [E=HTMLElement]
 * @param {ParentNode} parent
 * @param {string} selector
 * @returns {E[]}
 */
export const all = (parent, selector) => /** @type {E[]} */ ([...parent.querySelectorAll(selector)]);

/**
 * Handle an event from any element, now or later, that matches `selector`.
 * @param {EventTarget} parent
 * @param {string} type
 * @param {string} selector
 * @param {(element: any, event: any) => void} handler
 */
export function on(parent, type, selector, handler) {
  parent.addEventListener(type, (event) => {
    const element = event.target instanceof Element && event.target.closest(selector);
    if (element) handler(element, event);
  });
}

/** @type {(template: HTMLTemplateElement) => HTMLElement} */
export const copyOf = (template) => document.importNode(one(template.content, "*"), true);

/**
 * Replace an element's content with the engine's HTML; what the reader had unfolded stays so.
 * @param {HTMLElement} element
 * @param {string} html
 */
export function refill(element, html) {
  const title = (/** @type {Element} */ fold) => fold.firstElementChild?.textContent;
  const unfolded = new Set(all(element, "details[open]").map(title));
  element.innerHTML = html;
  for (const fold of all(element, "details")) fold.toggleAttribute("open", unfolded.has(title(fold)));
}

/**
 * Of an element's messages, show those marked `data-if` with this name; with none, hide the element.
 * @type {(element: HTMLElement, name: string) => void}
 */
export function showOnly(element, name) {
  for (const part of all(element, "[data-if]")) part.hidden = !part.dataset.if?.split(" ").includes(name);
  element.hidden = !name;
}

// The field that has the focus: it stays in sight, shows its help, and Enter goes on to the next.

import { all, on, one } from "../dom.js";
import { own, parentNode } from "./tree.js";

const CONTROLS = "[data-input], [data-switch], [data-toggle]";
const TYPED = "input[data-input]:not([type=checkbox], [type=hidden])";

/** @type {(form: HTMLElement, signal: AbortSignal) => void} */
export function enableFocus(form, signal) {
  const tip = Object.assign(document.createElement("p"), { className: "tip" });
  tip.setAttribute("aria-hidden", "true");
  const settle = () => {
    const control = document.activeElement;
    if (!control?.matches(TYPED) || !form.contains(control)) return placeTip(tip, form);
    control.scrollIntoView({ block: "nearest" });
    placeTip(tip, form);
  };
  on(form, "focusin", CONTROLS, (control) => {
    const help = helpOf(control);
    if (help) {
      tip.innerHTML = help.innerHTML;
      control.closest(".field, .group").prepend(tip);
      const unit = control.parentElement.querySelector(".unit")?.textContent ?? "";
      control.setAttribute("aria-description", `${unit} ${help.textContent}`.trim());
    }
    // A short value is typed afresh; a check's name is more often amended.
    if (control.matches(TYPED) && control.name !== "title") control.select();
    settle();
  });
  const typing = (/** @type {boolean} */ is) => document.documentElement.toggleAttribute("data-typing", is);
  on(form, "focusin", TYPED, () => typing(true));
  signal.addEventListener("abort", () => typing(false));
  form.addEventListener("focusout", () => {
    tip.remove();
    typing(false);
  });
  // The keyboard comes up after the focus.
  visualViewport?.addEventListener("resize", () => visualViewport?.scale === 1 && settle(), { signal });
  on(form, "keydown", TYPED, (input, event) => {
    if (event.key !== "Enter" || event.isComposing) return;
    event.preventDefault();
    const inputs = all(form, TYPED).filter((other) => other.offsetParent && !other.closest("details:not([open])"));
    const next = /** @type {HTMLInputElement | undefined} */ (inputs[inputs.indexOf(input) + 1]);
    if (!next) return input.blur();
    next.focus({ preventScroll: true });
    next.select();
  });
}

/**
 * A field's own help, or that of a group or list which it opens.
 * @param {HTMLElement} control
 * @returns {HTMLElement | undefined}
 */
function helpOf(control) {
  for (let node = parentNode(control); node; node = parentNode(node)) {
    const [help] = own(node, ".help");
    const opens = node.matches(".field") || one(node, CONTROLS) === control || node.querySelector(TYPED) === control;
    if (help && opens) return help;
  }
}

/**
 * Above the field, where it covers what is already typed, unless the verdict is in the way.
 * @type {(tip: HTMLElement, form: HTMLElement) => void}
 */
function placeTip(tip, form) {
  if (!tip.isConnected) return;
  tip.classList.remove("below");
  const ceiling = Math.max(
    one(document, ".verdict-bar").getBoundingClientRect().bottom,
    form.getBoundingClientRect().top,
  );
  tip.classList.toggle("below", tip.getBoundingClientRect().top < ceiling - 8);
}

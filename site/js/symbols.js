// Tapping a symbol in a working tells what it is; a step's number does so for all its symbols.

import { all, copyOf, on, one } from "./dom.js";

export function startSymbols() {
  on(document, "click", ".step [data-about]", (symbol) => explain(symbol.closest(".step"), [symbol], symbol));
  on(document, "click", ".step-number", (button) => {
    const step = button.closest(".step");
    const distinct = new Map(all(step, "[data-about]").map((symbol) => [symbol.textContent, symbol]));
    explain(step, [...distinct.values()], button);
  });
  on(document, "click", "[data-to-step]", (button) => {
    const step = one(button.closest(".working"), `[data-step="${button.dataset.toStep}"]`);
    step?.closest("details")?.setAttribute("open", "");
    step?.scrollIntoView({ block: "center" });
    step?.querySelector("button")?.focus({ preventScroll: true });
  });
}

/** @type {(step: HTMLElement, symbols: HTMLElement[], opener: Element) => void} */
function explain(step, symbols, opener) {
  const wasOpen = opener.classList.contains("explained");
  for (const card of all(step, ".symbol-card")) card.remove();
  for (const element of all(step, ".explained")) element.classList.remove("explained");
  one(step, ".step-number").setAttribute("aria-expanded", String(!wasOpen));
  if (wasOpen) return;
  opener.classList.add("explained");
  step.append(...symbols.map(card));
}

/** @param {HTMLElement} symbol */
function card(symbol) {
  const { about = "", amount = "", unit, from } = symbol.dataset;
  const made = copyOf(one(document, "#symbol-card"));
  const slot = (/** @type {string} */ name) => one(made, `[data-slot="${name}"]`);
  one(made, "math").innerHTML = symbol.innerHTML;
  slot("about").textContent = about;
  slot("amount").textContent = amount;
  slot("plain").hidden = Boolean(unit);
  slot("given").hidden = from !== "0";
  slot("from").hidden = from === "0";
  slot("from").dataset.toStep = from;
  one(slot("from"), "span").textContent = from ?? "";
  return made;
}

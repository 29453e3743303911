// A check's page: the form, its job in the address, and the live result.

import { drawEmbedded } from "./charts.js";
import { one } from "./dom.js";
import { enableEditing } from "./form/editing.js";
import { readForm, writeForm } from "./form/nodes.js";
import { jobFragment, jobIn } from "./link.js";
import { Results } from "./results.js";

/** @typedef {import("./link.js").Job} Job */

// Browsers ration changes of address, and grow slow on very long ones.
const ADDRESS_EVERY_MS = 300;
const LONGEST_ADDRESS = 200_000;

/** @type {(page: HTMLElement, signal: AbortSignal) => void} */
export function mountCheck(page, signal) {
  const form = one(page, "form");
  const results = new Results(page, signal);
  const { kind, format } = page.dataset;
  /** @returns {Job} */
  const currentJob = () => ({ format, kind, code: one(form, "[name=code]").value, ...readForm(form) });
  const showInAddress = addressWriter(currentJob, signal);

  const opened = jobIn(location.hash);
  const typedAlready = !opened && [...form.elements].some(isChanged);
  if (opened) {
    const { kind: _, format: itsFormat = format, ...rest } = opened;
    writeForm(form, itsFormat === format ? rest : { format: itsFormat, ...rest });
  }
  enableEditing(form, () => {
    results.update(currentJob());
    showInAddress();
  });
  results.update(currentJob(), { alreadyShown: !opened && !typedAlready });
  if (!opened) drawEmbedded(page).catch(() => {});
}

/**
 * Whether a control was edited before this script ran.
 * @param {any} control
 */
function isChanged(control) {
  if (control.options) return [...control.options].some((o, i) => o.selected && !o.defaultSelected && i > 0);
  return control.checked !== control.defaultChecked || (control.type !== "checkbox" && "defaultValue" in control && control.value !== control.defaultValue);
}

/** @type {(currentJob: () => Job, signal: AbortSignal) => () => void} */
function addressWriter(currentJob, signal) {
  let due = false;
  let timer = 0;
  const flush = () => {
    if (!due || signal.aborted) return;
    due = false;
    const fragment = jobFragment(currentJob());
    const address = location.pathname + location.search + (fragment.length > LONGEST_ADDRESS ? "" : fragment);
    history.replaceState(history.state, "", address);
  };
  const tick = () => {
    timer = due ? setTimeout(tick, ADDRESS_EVERY_MS) : 0;
    flush();
  };
  for (const type of ["click", "beforeunload", "blur"]) addEventListener(type, flush, { capture: true, signal });
  return () => {
    due = true;
    if (!timer) tick();
  };
}

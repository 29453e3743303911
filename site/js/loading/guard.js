// Served apart from the bundle, to speak for it while it is late or lost: the example's result is hidden once the
// page holds other data, and a retry keeps what was typed (form/early.js puts it back).

import "./old-browser.js";

const html = document.documentElement;
const started = () => "started" in html.dataset;
const hideExample = () => html.toggleAttribute("data-own-data", true);
const giveUp = () => started() || html.toggleAttribute("data-lost", true);

function reload() {
  const controls = /** @type {NodeListOf<HTMLInputElement>} */ (document.querySelectorAll(".inputs [name]"));
  const typed = [...controls].map(({ name, value, checked }) => ({ name, value, checked }));
  try {
    sessionStorage.setItem(`prontuario.typed.${location.pathname}`, JSON.stringify(typed));
  } catch {}
  location.reload();
}

html.toggleAttribute("data-guarded", true);
if (location.hash || location.search) hideExample();
addEventListener("input", hideExample);
addEventListener("hashchange", hideExample);
addEventListener("click", ({ target }) => {
  if (!started() && target instanceof Element && target.closest("[data-retry-script]")) reload();
});
// Modules have run, or failed, by either of these.
addEventListener("DOMContentLoaded", giveUp);
addEventListener("load", giveUp);

// On a phone the results are far from the form, so the first question comes to the thumb: the open point of an
// incomplete verdict, or a reading that would lift a fail.

import { on, one } from "../dom.js";

/** @param {HTMLElement} page */
export function enableQuestion(page) {
  const sheet = one(page, ".open-question");
  const body = one(sheet, "div");
  let dismissed = "";
  const show = () => {
    // The offers come after the verdict. Until they do the last ones stay, or the sheet would blink at each keystroke.
    const fails = page.querySelector("[data-verdict=fail]");
    const point = page.querySelector(fails ? ".next .offers li" : ".summary > div > .open-points li");
    const text = point?.textContent ?? "";
    sheet.hidden = !text || text === dismissed;
    if ((point?.innerHTML ?? "") !== body.innerHTML) body.innerHTML = point?.innerHTML ?? "";
    body.classList.toggle("stale", Boolean(point?.closest(".stale")));
  };
  for (const type of ["verdict", "offers"]) page.addEventListener(type, show);
  on(sheet, "click", "[data-dismiss], [data-goto]", () => {
    dismissed = body.textContent ?? "";
    show();
  });
}

// On a phone the results are far from the form, so the first open point of an incomplete verdict comes to the thumb.

import { on, one } from "../dom.js";

/** @param {HTMLElement} page */
export function enableQuestion(page) {
  const sheet = one(page, ".open-question");
  let dismissed = "";
  const show = () => {
    const point = page.querySelector(".summary .open-points li");
    const text = point?.textContent ?? "";
    sheet.hidden = !text || text === dismissed;
    if (text !== one(sheet, "div").textContent) one(sheet, "div").innerHTML = point?.innerHTML ?? "";
  };
  for (const type of ["verdict", "offers"]) page.addEventListener(type, show);
  on(sheet, "click", "[data-dismiss], [data-goto]", () => {
    dismissed = one(sheet, "div").textContent ?? "";
    show();
  });
}

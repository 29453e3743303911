// A search field: answers each keystroke from the build's files, and asks the engine for a name that they lack.

import { all, on, one } from "../dom.js";
import { call } from "../engine.js";
import { cardElement, shelves, suggestions } from "./answers.js";
import { indexAt } from "./data.js";
import { byWords } from "./words.js";

// Half-typed names are not worth the engine's time.
const PAUSE_MS = 350;

/** @param {HTMLElement} search */
export function mountSearch(search) {
  const input = /** @type {HTMLInputElement} */ (one(search, "input"));
  const found = one(search, ".found");
  const index = () => indexAt(search.dataset.index ?? "");
  let latest = 0;

  /** @type {(parts: HTMLElement[], ifNone: string) => void} */
  const show = (parts, ifNone) => {
    found.replaceChildren(...parts);
    const cards = all(found, ".fact-card h2").map((heading) => heading.textContent);
    one(search, "[data-count]").textContent = cards.join(", ") || String(all(found, "a, button").length);
    for (const line of all(search, "[data-if]")) line.hidden = line.dataset.if !== (parts.length ? "found" : ifNone);
  };

  const answer = async () => {
    const mine = ++latest;
    const typed = input.value.trim();
    const { lang } = document.documentElement;
    search.toggleAttribute("data-typed", typed !== "");
    if (!typed) return show([], "");
    try {
      const data = await index();
      const cards = await Promise.all(data.names.exactly(typed).map((listed) => data.card(listed, lang)));
      if (mine !== latest) return;
      /** @param {import("./data.js").Card} card */
      const drawn = (card) => cardElement(search, card, data);
      if (cards.length) return show(cards.map(drawn), "");
      const others = [
        ...suggestions(search, data.names.startingWith(typed)),
        ...shelves(search, byWords(data.words, typed)),
      ];
      if (!/\d/.test(typed)) return show(others, "nothing");
      show(others, "");
      await new Promise((resume) => setTimeout(resume, PAUSE_MS));
      if (mine !== latest || !search.isConnected) return;
      if (!others.length) show([], "asking");
      const worked = await call("look_up", { typed, lang }).catch(() => []);
      if (mine !== latest) return;
      // Below what is already there, so that nothing moves under the finger.
      if (others.length) found.append(...worked.map(drawn));
      else show(worked.map(drawn), "nothing");
    } catch {
      if (mine === latest) show([], "lost");
    }
  };

  input.addEventListener("input", answer);
  input.addEventListener("focus", () => index().catch(() => {}));
  on(found, "click", "[data-suggested]", async (button) => {
    input.value = button.dataset.suggested;
    await answer();
    stops(found)[0]?.focus();
  });
  // Back returns to the same answers.
  on(found, "click", "a", () => search.closest("dialog") || remember(input.value));
  search.addEventListener("keydown", (event) => steer(event, input, stops(found)));
  if (!search.closest("dialog")) {
    input.value ||= history.state?.search ?? "";
    if (history.state?.search) remember("");
  }
  if (document.activeElement === input) index().catch(() => {});
  answer();
}

/** @param {string} search */
const remember = (search) => history.replaceState({ ...history.state, search }, "");

/** @param {HTMLElement} found */
const stops = (found) => all(found, ".fact-card, a, button");

/**
 * The arrows walk the answers. Enter takes the first, which on a card also puts a phone's keyboard away.
 * @type {(event: KeyboardEvent, input: HTMLElement, answers: HTMLElement[]) => void}
 */
function steer(event, input, answers) {
  const order = [input, ...answers];
  const at = order.indexOf(/** @type {HTMLElement} */ (event.target));
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (event.isComposing || at < 0 || !answers.length) return;
  if (event.key === "Enter" && at === 0) {
    event.preventDefault();
    answers[0].focus({ preventScroll: true });
    if (answers[0] instanceof HTMLAnchorElement) answers[0].click();
  } else if (step && order[at + step]) {
    event.preventDefault();
    order[at + step].focus();
  }
}

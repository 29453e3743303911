// The checks last worked on, at the top of the home page.

import { copyOf, one } from "../dom.js";
import { addressOf } from "../keeping/address.js";
import { allWritten } from "../keeping/keeper.js";
import * as store from "../keeping/store.js";

const MOST = 4;

/** @param {HTMLElement} section */
export async function mountRecent(section) {
  const day = new Intl.DateTimeFormat(document.documentElement.lang, { day: "numeric", month: "short" });
  const checks = await latestChecks().catch(() => []);
  const lines = checks.flatMap(({ check, project }) => {
    const card = document.querySelector(`.kinds [data-kind="${CSS.escape(check.kind)}"]`);
    if (!card) return [];
    const line = copyOf(one(section, "template"));
    const kind = one(card, "strong").textContent;
    one(line, "a").setAttribute("href", addressOf(check).href);
    one(line, "a").prepend(one(card, "svg").cloneNode(true));
    one(line, "strong").textContent = check.title || kind;
    one(line, "span").textContent = [project, day.format(check.changed)].filter(Boolean).join(" · ");
    return [line];
  });
  one(section, "ul").replaceChildren(...lines.slice(0, MOST));
  section.hidden = !lines.length;
}

/** Every saved check, and the last draft of each kind: older ones could not be told from it. */
async function latestChecks() {
  await allWritten();
  const drafts = await store.drafts();
  const found = drafts
    .filter((draft) => !draft.dismissed && draft === drafts.find(({ kind }) => kind === draft.kind))
    .map((check) => ({ check, project: "" }));
  for (const { id, name } of await store.allProjects()) {
    found.push(...(await store.checksOf(id)).map((check) => ({ check, project: name })));
  }
  return found.sort((a, b) => b.check.changed - a.check.changed);
}

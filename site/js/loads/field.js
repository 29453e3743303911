// The form's load table. It holds the job's rows and the keys that go with them, and while it does the inputs that
// the rows stand for are hidden and not sent.

import { all, on, one } from "../dom.js";
import { parentNode } from "../form/tree.js";
import { later } from "../loading/later.js";

/** @typedef {Record<string, any>} Job */
/**
 * `notes` are the job's keys about the table. `stays` names the actions that the job gives as well: they are left
 * in sight, with their error.
 * @typedef {{rows: unknown[], notes?: Job, stays?: string[]}} Table
 */

const NOTES = ["table_reading", "members"];

/** @type {WeakMap<HTMLElement, Table | undefined>} */
const tables = new WeakMap();

/** @type {import("../form/leaves.js").NodeType} */
export const LOAD_TABLE = {
  read: (node) => tables.get(node)?.rows,
  write(node, value) {
    tables.set(node, Array.isArray(value) ? { rows: value } : undefined);
    return value === undefined || Array.isArray(value);
  },
};

/** @type {(form: HTMLElement) => HTMLElement | undefined} */
const nodeIn = (form) => all(form, "[data-node=loadtable]")[0];

/** @type {(node: HTMLElement) => string[]} paths within `input` */
const replaced = (node) => one(node, "[data-actions]").dataset.actions?.split(" ") ?? [];

/** @type {(job: Job, keep: (key: string) => boolean) => Job} */
const filtered = (job, keep) => Object.fromEntries(Object.entries(job).filter(([key]) => keep(key)));

/** @type {(job: Job) => Job} */
const notesOf = (job) => filtered(job, (key) => NOTES.includes(key));

/** @type {(form: HTMLElement, job: Job) => Job} what the form's fields can hold */
export const withoutTableNotes = (form, job) =>
  nodeIn(form) && Array.isArray(job.input?.loads) ? filtered(job, (key) => !NOTES.includes(key)) : job;

/** @type {(form: HTMLElement, job: Job) => Job} `job` is as the fields have it, and is changed */
export function withTable(form, job) {
  const node = nodeIn(form);
  const table = node && tables.get(node);
  if (!node || !table) return job;
  for (const path of replaced(node).filter((path) => !table.stays?.includes(path))) {
    const [key, inner] = path.split(".");
    if (inner) delete job.input[key]?.[inner];
    else delete job.input[key];
  }
  return { ...job, ...table.notes };
}

/** @type {(form: HTMLElement, job: Job) => void} for a job that was just written */
export function showTable(form, job) {
  const node = nodeIn(form);
  if (!node) return;
  const table = tables.get(node);
  const given = (/** @type {string} */ path) => path.split(".").reduce((value, key) => value?.[key], job.input);
  if (table) Object.assign(table, { notes: notesOf(job), stays: replaced(node).filter(given) });
  show(node);
}

/** @type {(element: HTMLElement, signal: AbortSignal) => void} */
export function mountLoadTable(element, signal) {
  const node = parentNode(element);
  const page = /** @type {HTMLElement} */ (node.closest("[data-kind]"));
  /** @type {Table | undefined} */
  let removed;
  /** @type {import("./dialog.js").TableDialog | undefined} */
  let dialog;
  /** @param {Table | undefined} table */
  const use = (table) => {
    removed = table ? undefined : tables.get(node);
    tables.set(node, table);
    show(node);
    one(node, "[data-table-undo]").hidden = !removed;
    one(node, "[data-input]").dispatchEvent(new Event("input", { bubbles: true }));
    one(node, `${table ? ".table-in-use" : ".no-table"} [data-table-open]`).focus();
  };
  /** @type {import("./dialog.js").Taker} */
  const taker = {
    jobs: () => [{ kind: page.dataset.kind ?? "" }],
    use: ([{ rows, job }]) => use({ rows, notes: notesOf(job) }),
  };
  on(node, "click", "[data-table-remove]", () => use(undefined));
  on(node, "click", "[data-table-undo]", () => use(removed));
  on(node, "click", "[data-table-open]", async () => {
    const { TableDialog } = await later(() => import("./dialog.js"));
    dialog ??= new TableDialog(page, taker, signal);
    dialog.show();
  });
}

/** @param {HTMLElement} node */
function show(node) {
  const table = tables.get(node);
  const lang = document.documentElement.lang;
  for (const path of replaced(node)) {
    for (const field of all(parentNode(node), `[data-node][data-path="input.${path}"]`)) {
      field.toggleAttribute("data-replaced", Boolean(table) && !table?.stays?.includes(path));
    }
  }
  one(node, ".no-table").hidden = Boolean(table);
  one(node, ".table-in-use").hidden = !table;
  one(node, "[data-count]").textContent = table?.rows.length.toLocaleString(lang) ?? "";
  // A link may hold anything here; the engine refuses it by name.
  const { file, lines } = table?.notes?.table_reading ?? {};
  const texts = Array.isArray(lines) ? lines.map((line) => String(line?.[lang] ?? "")) : [];
  one(node, "[data-source]").textContent = typeof file === "string" ? file : "";
  one(node, "[data-how]").hidden = !texts.length;
  one(node, "[data-how] ul").replaceChildren(
    ...texts.map((textContent) => Object.assign(document.createElement("li"), { textContent })),
  );
}

// What the report shows, as Word's paragraphs and tables. An element that is not named here still gives its text.

import { Bookmark, HeadingLevel, InternalHyperlink, PageReference, Paragraph, Tab, TextRun } from "docx";
import { all, one } from "../../dom.js";
import { equationsOf } from "./equations.js";
import { cellText, gap, grid, tableOf } from "./tables.js";
import { colour, paragraphOf, rule, runsOf } from "./text.js";

/** @typedef {Paragraph | import("docx").Table} Block */
/** @typedef {Map<Element, import("docx").ImageRun>} Pictures */
/** @typedef {(element: any, pictures: Pictures) => Block[]} Writer */

/** @type {Record<string, string>} */
const TONES = { pass: "pass", fail: "fail", info: "accent" };
const HOLDS_BLOCKS = "div, p, ul, ol, dl, table, figure, section, svg, h2, h3";

/** @type {[string, Writer][]} the first that matches */
const WRITERS = [
  ["[hidden], :empty", () => []],
  [".title-block > :first-child", (title) => [paragraphOf(title, { heading: HeadingLevel.TITLE })]],
  [".title-block > dl", (list) => [titleBlock(list)]],
  [".chapter h2", (title) => [chapterTitle(title)]],
  ["h2", (title) => [paragraphOf(title, { heading: HeadingLevel.HEADING_1 })]],
  [".part > h3", (title) => [paragraphOf(title, { heading: HeadingLevel.HEADING_2 })]],
  [".working > h3", (title) => [paragraphOf(title, { heading: HeadingLevel.HEADING_3 })]],
  [
    ".remarks:not(.unchecked) > h3",
    (title) => [paragraphOf(title, { style: "Caption" }, { color: colour("caution") })],
  ],
  ["h3, h4, figcaption", (title) => [paragraphOf(title, { style: "Caption" })]],
  [".note, [data-kind-title]", (note) => [paragraphOf(note, { style: "Note" })]],
  [".badge", (badge) => [verdict(badge), gap()]],
  [".contents ol", (list) => [grid([10, 5, 2, 2], all(list, "li").map(contentsLine))]],
  [".findings", (line) => [cellText(line)]],
  [".legend", (list) => [legend(list)]],
  [".figures", figures],
  [".step", step],
  ["svg", (drawing, pictures) => [picture(drawing, pictures)]],
  ["table", (table) => [tableOf(table), gap()]],
  [
    "li",
    (item) => [
      paragraphOf(item, {
        style: "Cell",
        bullet: { level: 0 },
        indent: { left: 340, hanging: 240 },
        spacing: { after: 20 },
      }),
    ],
  ],
  ["ul, ol", within],
];

/** @type {Writer} */
export function blocksOf(element, pictures) {
  const writer = WRITERS.find(([selector]) => element.matches(selector));
  if (writer) return writer[1](element, pictures);
  return element.querySelector(HOLDS_BLOCKS) ? within(element, pictures) : [paragraphOf(element)];
}

/** @type {Writer} */
function within(element, pictures) {
  return [...element.children].flatMap((child) => blocksOf(child, pictures));
}

/** @type {(id: string) => string} a bookmark's name has no hyphen */
const bookmark = (id) => id.replace("#", "").replace("-", "_");

/** @param {HTMLElement} title */
function chapterTitle(title) {
  const chapter = /** @type {HTMLElement} */ (title.closest(".chapter"));
  return new Paragraph({
    heading: HeadingLevel.HEADING_1,
    pageBreakBefore: document.querySelector(".chapter + .chapter") !== null,
    children: [new Bookmark({ id: bookmark(chapter.id), children: runsOf(title) })],
  });
}

/** @param {HTMLElement} list */
function titleBlock(list) {
  const [name, author, signature, date] = all(list, "div").map((box) => ({
    children: [cellText(one(box, "dt"), { style: "Aside" }), paragraphOf(one(box, "dd"), {}, { size: 22 })],
  }));
  const [top, bottom, left, right, insideHorizontal, insideVertical] = Array(6).fill(rule("ink"));
  const rows = [[{ ...name, columnSpan: 2 }], [author, { ...signature, rowSpan: 2 }], [date]];
  const borders = { top, bottom, left, right, insideHorizontal, insideVertical };
  return grid(
    [1, 1],
    rows.map((cells) => ({ cells })),
    borders,
  );
}

/** @type {(badge: HTMLElement) => string} */
const toneOf = (badge) => TONES[badge.dataset.status ?? ""] ?? "caution";

/** @type {(badge: HTMLElement, size?: number) => Paragraph} the status, with its caveats */
function status(badge, size) {
  const caveats = all(badge, "em").flatMap((caveat) => [
    new TextRun(" · "),
    ...runsOf(caveat, { color: colour("caution") }),
  ]);
  const word = runsOf(one(badge, "strong"), { color: colour(toneOf(badge)), size });
  return new Paragraph({ style: "Cell", children: [...word, ...caveats] });
}

/** @param {HTMLElement} badge */
function verdict(badge) {
  const tone = toneOf(badge);
  const look = { color: colour(tone) };
  const shading = { fill: colour(tone === "accent" ? "wash" : `${tone}-wash`) };
  const why = one(badge, ".verdict-words > span");
  const reasons = why.children.length ? [...why.children] : [why];
  const children = reasons.flatMap((reason, i) => [
    new TextRun({ ...look, text: i ? " · " : "" }),
    ...runsOf(reason, look),
  ]);
  const words = [status(badge, 24), new Paragraph({ style: "Cell", children })];
  const ratio = [
    cellText(one(badge, ".verdict-ratio small"), look, true),
    cellText(one(badge, ".verdict-ratio b"), { ...look, size: 24 }, true),
  ];
  const [top, bottom, left, right] = Array(4).fill(rule(tone));
  return grid([5, 1], [{ cells: [words, ratio].map((children) => ({ children, shading })) }], {
    top,
    bottom,
    left,
    right,
  });
}

/** @param {HTMLElement} line */
function contentsLine(line) {
  const [link, badge] = [one(line, "a"), one(line, ".badge")];
  const anchor = bookmark(link.getAttribute("href") ?? "");
  const title = new InternalHyperlink({ anchor, children: runsOf(one(link, "strong")) });
  // The field is written empty and marked out of date: only the program that lays the pages out knows its number.
  const page = new Paragraph({
    style: "Cell",
    alignment: "right",
    children: [new TextRun("p. "), new PageReference(anchor)],
  });
  const under = all(line, "a > span:not(:empty), .caveats:not(:empty)").map((text) =>
    cellText(text, { color: colour(text.matches(".caveats") ? "caution" : "muted") }),
  );
  const ratio = cellText(one(badge, ".verdict-ratio b"), { color: colour(toneOf(badge)) }, true);
  const cells = [[new Paragraph({ style: "Cell", children: [title] }), ...under], [status(badge)], [ratio], [page]];
  return { cells: cells.map((children) => ({ children })) };
}

/** @param {HTMLElement} list */
function legend(list) {
  return new Paragraph({
    style: "Note",
    children: all(list, "li").flatMap((item) => [...runsOf(item), new TextRun("   ")]),
  });
}

/** @type {(drawing: Element, pictures: Pictures) => Paragraph} */
function picture(drawing, pictures) {
  const image = pictures.get(drawing);
  return new Paragraph({ style: "Picture", children: image ? [image] : [] });
}

/** @type {Writer} pictures two abreast, then the tables */
function figures(element, pictures) {
  const cells = all(element, ":scope > :not(.table)").map((figure) => ({
    children: /** @type {Paragraph[]} */ (within(figure, pictures)),
  }));
  const pairs = cells.flatMap((cell, i) => (i % 2 ? [] : [{ cells: [cell, cells[i + 1] ?? { children: [gap()] }] }]));
  const tables = all(element, ":scope > .table").flatMap((table) => within(table, pictures));
  return [...pairs.flatMap((pair) => [grid([1, 1], [pair], {}), gap()]), ...tables];
}

/** @type {Writer} */
function step(element) {
  const [about, clause = null] = all(element, ".about > span");
  const [space, tab] = [new TextRun("  "), new TextRun({ children: [new Tab()] })];
  const children = [...runsOf(one(element, ".step-number")), space, ...runsOf(about), tab, ...runsOf(clause)];
  const lines = equationsOf(one(element, ".formula"));
  return [
    new Paragraph({ style: "Step", children }),
    ...lines.map(
      (line, i) =>
        new Paragraph({ style: "Equation", keepNext: i < lines.length - 1, children: [/** @type {any} */ (line)] }),
    ),
  ];
}

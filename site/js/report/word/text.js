// The report's phrases as runs of text, and the styles that the document names.

import { AlignmentType, BorderStyle, Paragraph, TabStopType, TextRun } from "docx";
import { legal } from "./pictures.js";

/** @typedef {import("docx").IRunPropertiesOptions} Look */

// A4 less its margins, in twentieths of a point.
export const MARGIN = 1020;
export const LINE = 11906 - 2 * MARGIN;

/** @type {(name: string) => string} a colour of the sheet, which is always light */
export const colour = (name) =>
  getComputedStyle(/** @type {Element} */ (document.querySelector(".paper")))
    .getPropertyValue(`--${name}`)
    .trim()
    .slice(1);

/** @type {Record<string, string>} */
const KEYS = { line: "━━", area: "━━", thin: "──", dashed: "╍╍" };

/** @type {[string, Look][]} */
const LOOKS = [
  ["var", { italics: true }],
  ["sub", { subScript: true, italics: false }],
  ["strong, b", { bold: true }],
  ["em", { italics: true }],
  [".clause, .unit, .label, .step-number", { style: "Aside" }],
];

/**
 * @param {Node | null} node
 * @param {Look} [look]
 * @returns {TextRun[]}
 */
export function runsOf(node, look = {}) {
  if (!(node instanceof Element))
    return node?.textContent ? [new TextRun({ ...look, text: legal(node.textContent) })] : [];
  if (node.matches("br")) return [new TextRun({ break: 1 })];
  if (node.matches(".key")) {
    const [, style, tint] = node.classList;
    return [new TextRun({ text: `${KEYS[style] ?? node.textContent}\u00a0`, color: colour(tint) })];
  }
  const own = Object.assign(
    { ...look },
    ...LOOKS.filter(([selector]) => node.matches(selector)).map(([, more]) => more),
  );
  return [...node.childNodes].flatMap((child) => runsOf(child, own));
}

/** @type {(node: Node | null, options?: import("docx").IParagraphOptions, look?: Look) => Paragraph} */
export const paragraphOf = (node, options = {}, look = {}) =>
  new Paragraph({ ...options, children: runsOf(node, look) });

/** @type {(name: string, size?: number) => import("docx").IBorderOptions} */
export const rule = (name, size = 4) => ({ style: BorderStyle.SINGLE, size, color: colour(name) });

/**
 * Named styles, so that one change in Word restyles the whole report. Sizes are in half points.
 * @param {string} locale
 * @returns {import("docx").IStylesOptions}
 */
export function styles(locale) {
  const [ink, muted, accent] = ["ink", "muted", "accent"].map(colour);
  /** @type {(size: number, before: number, color: string, more?: object) => object} */
  const heading = (size, before, color, more = {}) => ({
    run: { size, bold: true, color },
    paragraph: { keepNext: true, spacing: { before, after: 80 }, ...more },
  });
  /** @type {(id: string, name: string, run: Look, paragraph: object) => import("docx").IParagraphStyleOptions} */
  const style = (id, name, run, paragraph) => ({ id, name, basedOn: "Normal", quickFormat: true, run, paragraph });
  const atRight = { tabStops: [{ type: TabStopType.RIGHT, position: LINE }] };
  return {
    default: {
      document: {
        run: { font: "Arial", size: 19, language: { value: locale } },
        paragraph: { spacing: { after: 60 } },
      },
      title: heading(40, 0, ink),
      heading1: heading(28, 320, ink, { outlineLevel: 0 }),
      heading2: heading(23, 260, ink, { outlineLevel: 1, border: { bottom: rule("ink") } }),
      heading3: heading(19, 180, accent, { outlineLevel: 2 }),
    },
    characterStyles: [
      // The library bases its own styles on this one, and does not define it.
      { id: "DefaultParagraphFont", name: "Default Paragraph Font", uiPriority: 1, semiHidden: true },
      { id: "Aside", name: "Aside", run: { color: muted, size: 16 } },
    ],
    paragraphStyles: [
      { id: "Normal", name: "Normal", quickFormat: true },
      style("Caption", "caption", { bold: true, size: 18 }, { keepNext: true, spacing: { before: 140, after: 60 } }),
      style("Note", "Note", { size: 16, color: muted }, { spacing: { before: 60, after: 80 } }),
      style("Cell", "Table Text", { size: 17 }, { spacing: { after: 0 } }),
      style("Picture", "Picture", {}, { alignment: AlignmentType.CENTER }),
      style("Step", "Step", { size: 17 }, { keepNext: true, spacing: { before: 100, after: 30 }, ...atRight }),
      style("Equation", "Equation", { size: 20 }, { indent: { left: 340 }, spacing: { after: 40 } }),
      style("Header", "header", { size: 16, color: muted }, atRight),
      style("Footer", "footer", { size: 16, color: muted }, atRight),
    ],
  };
}

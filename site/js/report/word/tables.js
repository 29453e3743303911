// The report's tables, and its lists that read best as tables, as Word's own.

import { AlignmentType, Paragraph, Table, TableBorders, TableCell, TableLayoutType, TableRow, WidthType } from "docx";
import { colour, LINE, paragraphOf, rule } from "./text.js";

/** @typedef {Omit<import("docx").ITableCellOptions, "children"> & {children: Paragraph[]}} Cell */
/** @typedef {{cells: Cell[], heads?: boolean}} Row */

// A shorter table is kept on one page.
const MAY_BREAK = 16;
// Letters across the page, in a table's usual size.
const LETTERS = 105;

/**
 * @param {number[]} shares of the page's width
 * @param {Row[]} rows
 * @param {import("docx").ITableBordersOptions} [borders]
 */
export function grid(shares, rows, borders = { insideHorizontal: rule("line"), bottom: rule("line") }) {
  const whole = shares.reduce((sum, share) => sum + share);
  const columnWidths = shares.map((share) => Math.floor((LINE * share) / whole));
  return new Table({
    width: { size: LINE, type: WidthType.DXA },
    layout: TableLayoutType.FIXED,
    columnWidths,
    borders: { ...TableBorders.NONE, ...borders },
    margins: { top: 35, bottom: 35, left: 70, right: 70 },
    rows: rows.map(
      ({ cells, heads }) =>
        new TableRow({ cantSplit: true, tableHeader: heads, children: cells.map((cell) => new TableCell(cell)) }),
    ),
  });
}

/** @type {(node: Node | null, look?: import("./text.js").Look, right?: boolean, keepNext?: boolean) => Paragraph} */
export const cellText = (node, look = {}, right = false, keepNext = false) =>
  paragraphOf(node, { style: "Cell", alignment: right ? AlignmentType.RIGHT : undefined, keepNext }, look);

/** Word joins two tables that nothing parts. */
export const gap = () => new Paragraph({ spacing: { after: 0, line: 100, lineRule: "exact" } });

/** @param {HTMLTableElement} table */
export function tableOf(table) {
  const lines = [...table.rows];
  const shares = table.matches(".data") ? [19, 66, 14].slice(0, lines[0].cells.length) : sharesOf(lines);
  const letters = shares.reduce((sum, share) => sum + share);
  // Its words may wrap, so the table of checks need not shrink as one of figures must.
  const smallest = table.matches(".pairs-table") ? 15 : 12;
  const size = letters > LETTERS ? Math.max(smallest, Math.floor((17 * LETTERS) / letters)) : undefined;
  const rows = lines.map((line, i) => {
    const [heads, marked] = [line.matches("thead tr"), line.matches(".marked")];
    const keepNext = heads || (lines.length < MAY_BREAK && i < lines.length - 1);
    const cells = [...line.cells].map((cell) => ({
      children: [
        cellText(
          cell,
          { bold: heads || marked || cell.matches("th, .fail") || undefined, size, color: toneOf(cell) },
          cell.matches(".number"),
          keepNext,
        ),
      ],
      ...(marked && { shading: { fill: colour("wash") } }),
      ...(heads && { borders: { bottom: rule("edge") }, verticalAlign: /** @type {const} */ ("bottom") }),
    }));
    return { cells, heads };
  });
  return grid(shares, rows);
}

/** @type {(cell: Element) => string | undefined} */
const toneOf = (cell) => ["pass", "fail"].filter((tone) => cell.classList.contains(tone)).map(colour)[0];

/** @type {(lines: HTMLTableRowElement[]) => number[]} each column's letters; a heading or a long text may wrap */
function sharesOf(lines) {
  const shares = [...lines[0].cells].map(() => 5);
  for (const line of lines) {
    for (const [i, cell] of [...line.cells].entries()) {
      const text = cell.textContent ?? "";
      const word = Math.max(...text.split(" ").map(({ length }) => length));
      shares[i] = Math.max(shares[i], Math.min(cell.localName === "th" ? word + 1 : text.length, 36) + 2);
    }
  }
  return shares;
}

// Joins small Word documents into one. The library holds a whole document several times over while it writes it.

import { strFromU8, strToU8, unzipSync } from "fflate";
import { PlainZip } from "./zip.js";

const TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.document";
const TEXT = "word/document.xml";
const LINKS = "word/_rels/document.xml.rels";

export class Binder {
  #zip = new PlainZip();
  #write;
  #ending;
  #links;
  #pictures = 0;
  #drawings = 0;
  #bookmarks = 0;

  /** @param {ArrayBuffer} cover a document with no text, which gives the styles, the page, its head and its foot */
  constructor(cover) {
    const { [TEXT]: text, [LINKS]: links, ...others } = unzipSync(new Uint8Array(cover));
    const [opening, , ending] = split(text);
    this.#ending = ending;
    this.#links = xmlOf(links);
    for (const [path, bytes] of Object.entries(others)) this.#zip.open(path)(bytes, true);
    this.#write = this.#zip.open(TEXT);
    this.#write(strToU8(opening));
  }

  /** @param {ArrayBuffer} piece a document whose text comes next. It may refer to no other file than its PNGs. */
  add(piece) {
    const files = unzipSync(new Uint8Array(piece));
    const links = [...xmlOf(files[LINKS]).documentElement.children];
    const ids = new Map(
      links
        .filter((link) => link.getAttribute("Type")?.endsWith("/image"))
        .map((link) => [link.getAttribute("Id"), this.#keep(link, files)]),
    );
    // Each piece counts from 1, and Word wants no number twice. A user's text cannot match, as its "<" is escaped.
    const body = split(files[TEXT])[1]
      .replace(/(<a:blip [^>]*?r:embed=")([^"]+)/g, (_, tag, id) => tag + ids.get(id))
      .replace(/(<wp:docPr id=")\d+/g, (_, tag) => tag + ++this.#drawings)
      .replace(
        /(<w:bookmark(Start|End) [^>]*?w:id=")\d+/g,
        (_, tag, end) => tag + (end === "Start" ? ++this.#bookmarks : this.#bookmarks),
      );
    this.#write(strToU8(body));
  }

  close() {
    this.#write(strToU8(this.#ending), true);
    this.#zip.open(LINKS)(strToU8(new XMLSerializer().serializeToString(this.#links)), true);
    return this.#zip.close(TYPE);
  }

  /** @type {(link: Element, files: Record<string, Uint8Array>) => string} a picture's id in the whole document */
  #keep(link, files) {
    const number = ++this.#pictures;
    const [id, target] = [`rIdPicture${number}`, `media/image${number}.png`];
    this.#zip.open(`word/${target}`, false)(files[`word/${link.getAttribute("Target")}`], true);
    const copy = this.#links.documentElement.appendChild(this.#links.importNode(link));
    copy.setAttribute("Id", id);
    copy.setAttribute("Target", target);
    return id;
  }
}

/** @type {(bytes: Uint8Array) => Document} */
const xmlOf = (bytes) => new DOMParser().parseFromString(strFromU8(bytes), "application/xml");

/** @type {(bytes: Uint8Array) => string[]} what comes before a document's text, the text, and what follows it */
function split(bytes) {
  const xml = strFromU8(bytes);
  const [start, end] = [xml.indexOf("<w:body>") + "<w:body>".length, xml.lastIndexOf("<w:sectPr")];
  return [xml.slice(0, start), xml.slice(start, end), xml.slice(end)];
}

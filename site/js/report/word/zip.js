// A zip file with plain headers, in which each entry states its size and checksum before its data. fflate's own
// streaming writer puts them after the data, and flags that in a way that LibreOffice refuses.

import { strToU8, ZipDeflate, ZipPassThrough } from "fflate";

const VERSION = 20;
const FIRST_OF_JANUARY_1980 = 0x21;

export class PlainZip {
  /** @type {{file: ZipDeflate | ZipPassThrough, data: Uint8Array<ArrayBuffer>[]}[]} */
  #entries = [];

  /**
   * @param {string} path in ASCII
   * @param {boolean} [deflate]
   * @returns {(bytes: Uint8Array, last?: boolean) => void} takes the entry's content, piece by piece
   */
  open(path, deflate = true) {
    const file = deflate ? new ZipDeflate(path) : new ZipPassThrough(path);
    /** @type {Uint8Array<ArrayBuffer>[]} */
    const data = [];
    file.ondata = (fault, bytes) => {
      if (fault) throw fault;
      data.push(bytes);
    };
    this.#entries.push({ file, data });
    return (bytes, last = false) => file.push(bytes, last);
  }

  /** @param {string} type */
  close(type) {
    const [body, directory] = /** @type {Uint8Array<ArrayBuffer>[][]} */ ([[], []]);
    let offset = 0;
    for (const { file, data } of this.#entries) {
      const name = strToU8(file.filename);
      // Both headers hold these same bytes.
      const shared = [
        shorts(VERSION, 0, file.compression, 0, FIRST_OF_JANUARY_1980),
        longs(file.crc, lengthOf(data), file.size),
        shorts(name.length, 0),
      ];
      const entry = [longs(0x04034b50), ...shared, name, ...data];
      directory.push(longs(0x02014b50), shorts(VERSION), ...shared, shorts(0, 0, 0), longs(0, offset), name);
      body.push(...entry);
      offset += lengthOf(entry);
    }
    const count = this.#entries.length;
    const end = [longs(0x06054b50), shorts(0, 0, count, count), longs(lengthOf(directory), offset), shorts(0)];
    return new Blob([...body, ...directory, ...end], { type });
  }
}

/** @type {(parts: Uint8Array[]) => number} */
const lengthOf = (parts) => parts.reduce((sum, part) => sum + part.length, 0);

/** @type {(...numbers: number[]) => Uint8Array<ArrayBuffer>} */
const shorts = (...numbers) => Uint8Array.from(numbers.flatMap((n) => [n, n >>> 8]));

/** @type {(...numbers: number[]) => Uint8Array<ArrayBuffer>} */
const longs = (...numbers) => shorts(...numbers.flatMap((n) => [n, n >>> 16]));

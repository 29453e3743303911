// The connection to IndexedDB. iOS can drop it without a word, so what fails on it is tried again on a new one.

import { openDB } from "idb";
import { isFull } from "../worker/caches.js";
import { makeRoom } from "./room.js";

/** @typedef {import("idb").IDBPDatabase} Database */

const PAUSES_MS = [0, 300];

/** @type {Promise<Database> | undefined} */
let connection;

function connect() {
  const forget = () => {
    if (connection === opening) connection = undefined;
  };
  /** @type {Promise<Database>} */
  const opening = openDB("prontuario", 1, {
    upgrade(db) {
      db.createObjectStore("projects", { keyPath: "id" });
      db.createObjectStore("checks", { keyPath: "id" }).createIndex("place", ["project", "kind"]);
    },
    blocking: () => drop(opening),
    terminated: forget,
  });
  opening.catch(forget);
  return opening;
}

/** @param {Promise<Database>} old */
function drop(old) {
  if (connection === old) connection = undefined;
  old.then((db) => db.close()).catch(() => {});
}

/** @type {(fault: any) => boolean} */
export const isLost = (fault) => ["InvalidStateError", "UnknownError"].includes(fault?.name) && !isBlocked();

/** Where site data is blocked, IndexedDB fails just as on a lost connection. Only `localStorage` tells them apart. */
function isBlocked() {
  try {
    return !localStorage;
  } catch {
    return true;
  }
}

/**
 * @template R
 * @param {(db: Database) => Promise<R>} work one transaction, which may be run again
 * @returns {Promise<R>}
 */
export async function withDatabase(work) {
  // Once more even if nothing was left to give way: the service worker may just have made room itself.
  for (let last = false; ; last = !(await makeRoom())) {
    try {
      return await withConnection(work);
    } catch (fault) {
      if (last || !isFull(fault)) throw fault;
    }
  }
}

/** @type {typeof withDatabase} */
async function withConnection(work) {
  for (let tries = 0; ; tries++) {
    connection ??= connect();
    const used = connection;
    try {
      return await work(await used);
    } catch (fault) {
      if (!isLost(fault)) throw fault;
      drop(used);
      if (tries === PAUSES_MS.length) throw fault;
      await new Promise((again) => setTimeout(again, PAUSES_MS[tries]));
    }
  }
}

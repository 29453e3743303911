// What PyScript gets in place of IndexedDB: a store that is always empty. It opens databases of its own, for packages
// and folders that we never ask for, and would not start where site data is blocked.

/** @param {unknown} result */
function answer(result) {
  /** @type {{onsuccess?: (event: object) => void}} */
  const request = {};
  queueMicrotask(() => request.onsuccess?.({ target: { result } }));
  return request;
}

const entries = { getAllKeys: () => answer([]) };

export const indexedDB = {
  open: () => answer({ transaction: () => ({ objectStore: () => entries }), close() {} }),
};

// The reader's language, theme, units, name for reports and answers to exercises, and when the storage was last full.
// Storage may be refused, and then they last for the visit only.

/** @typedef {"lang" | "theme" | "author" | "crowded" | `answers.${string}` | `unit.${string}`} Name */

/** @type {Map<string, string>} */
const chosen = new Map();

/** @type {(name: Name) => string | null} */
export function preference(name) {
  try {
    return chosen.get(name) ?? localStorage.getItem(`prontuario.${name}`);
  } catch {
    return null;
  }
}

/** @type {(name: Name, value: string) => void} */
export function prefer(name, value) {
  chosen.set(name, value);
  try {
    localStorage.setItem(`prontuario.${name}`, value);
    chosen.delete(name);
  } catch {}
}

/** @returns {string} */
export function preferredLanguage() {
  const wanted = [preference("lang"), ...navigator.languages].map((tag) => tag?.slice(0, 2));
  return wanted.find((lang) => lang === "en" || lang === "it") ?? "en";
}

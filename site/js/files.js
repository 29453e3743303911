// Files to and from the reader's device.

// A download that has not begun by then never will.
const FORGET_AFTER_MS = 60_000;

/** @type {(name: string, content: BlobPart, type: string) => void} */
export function download(name, content, type) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = name.replace(/[\p{Cc}\\/:*?"<>|]+/gu, "-").replace(/^(.{100}).+(\.\w+)$/su, "$1$2");
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), FORGET_AFTER_MS);
}

/**
 * A file's bytes as the worker takes them.
 * @type {(file: Blob) => Promise<string>}
 */
export const base64Of = (file) =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(",")[1] ?? "");
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file.slice());
  });

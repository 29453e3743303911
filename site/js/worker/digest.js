/** @type {(bytes: BufferSource) => Promise<string>} in the form that `fetch` takes as `integrity` */
export async function digestOf(bytes) {
  const hash = await crypto.subtle.digest("SHA-256", bytes);
  return `sha256-${btoa(String.fromCharCode(...new Uint8Array(hash)))}`;
}

// A time limit that runs only while the page is awake and in sight. A phone suspends a hidden tab with its workers,
// and a plain timer then expires the moment it wakes.

const TICK_MS = 500;

/** @type {(ms: number, expired: () => void) => () => void} what it returns calls the limit off */
export function afterAwake(ms, expired) {
  let left = ms;
  const timer = setInterval(() => {
    if (!document.hidden) left -= TICK_MS;
    if (left > 0) return;
    clearInterval(timer);
    expired();
  }, TICK_MS);
  return () => clearInterval(timer);
}

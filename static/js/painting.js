// Work that can wait keeps out of the way of the paint that answers a key.

const LATEST_MS = 100; // a tab that is out of sight is never painted
const BUSY_MS = 20;

/** @returns {Promise<unknown>} */
export function afterPaint() {
  return new Promise((resolve) => {
    // Safari has no idle callbacks.
    requestAnimationFrame(() => ("requestIdleCallback" in globalThis ? requestIdleCallback(resolve, { timeout: BUSY_MS }) : setTimeout(resolve)));
    setTimeout(resolve, LATEST_MS);
  });
}

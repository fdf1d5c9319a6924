// Time that passes only when a test says so.

import { mock } from "node:test";

/** Lets every promise that can settle do so. */
export const settle = () => new Promise((resolve) => setImmediate(resolve));

export function stopClock() {
  mock.reset();
  mock.timers.enable({ apis: ["setTimeout", "Date"] });
  // Not mock.method, which would record each of many thousand calls.
  performance.now = () => Date.now();
}

/** @param {number} ms */
export async function pass(ms) {
  await settle();
  mock.timers.tick(0);
  await settle();
  for (let passed = 0; passed < ms; passed++) {
    mock.timers.tick(1);
    await settle();
  }
}

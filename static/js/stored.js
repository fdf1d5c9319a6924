// The frames that an exported HTML file carries with it, each with a picture for narrow screens too.

/** @import { Frame } from "./types.d.ts" */

/** @type {(Frame & { narrow: string })[]} */
export const stored = [...document.querySelectorAll("script.frame")].map((script) => JSON.parse(script.textContent));
export const upright = matchMedia("(width < 40rem)");

/**
 * @param {number} place
 * @returns {Frame}
 */
export function frameAt(place) {
  const frame = stored[Math.min(Math.max(place, 0), stored.length - 1)];
  return upright.matches ? { ...frame, regions: { ...frame.regions, picture: frame.narrow } } : frame;
}

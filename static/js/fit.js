// The server lays the picture out for the shape of the space that it has to fill.

import { byId, drawnPicture } from "./dom.js";

/** @import { Pilot, Timer } from "./types.d.ts" */

const GRID = 20;
const CLOSE_ENOUGH = 0.05;
const SETTLE_MS = 80;

const canvas = byId("picture");
const drawn = () => drawnPicture().viewBox.baseVal;
let width = drawn().width;

export const fittedWidth = () => width;

/** @param {Pilot} pilot */
export function keepFitted(pilot) {
  /** @type {Timer} */
  let timer;
  function refit() {
    if (!canvas.clientHeight) return;
    const ideal = (drawn().height * canvas.clientWidth) / canvas.clientHeight;
    if (Math.abs(ideal - width) <= ideal * CLOSE_ENOUGH) return;
    width = Math.floor(ideal / GRID) * GRID;
    pilot.redraw();
  }
  new ResizeObserver(() => {
    clearTimeout(timer);
    timer = setTimeout(refit, SETTLE_MS);
  }).observe(canvas);
  pilot.on("frame", ({ frame, before }) => {
    if (JSON.stringify(frame.modes) !== JSON.stringify(before.modes)) refit();
  });
  refit();
}

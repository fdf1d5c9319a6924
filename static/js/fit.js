// The server lays out the picture, and the table of arrays, for the space that each has to fill.

import { byId, drawnPicture } from "./dom.js";

/** @import { Pilot, Timer } from "./types.d.ts" */

const GRID = 20;
const CLOSE_ENOUGH = 0.05;
const SETTLE_MS = 80;

const canvas = byId("picture");
const drawn = () => drawnPicture().viewBox.baseVal;
/** @type {{ width: string, table?: string }} */
const space = { width: String(drawn().width) };

/** As parameters of a frame: the picture's width in its own units, and the table's in rems. */
export const fittedSpace = () => space;

function fitWidth() {
  if (!canvas.clientHeight) return false;
  const ideal = (drawn().height * canvas.clientWidth) / canvas.clientHeight;
  if (Math.abs(ideal - Number(space.width)) <= ideal * CLOSE_ENOUGH) return false;
  space.width = String(Math.floor(ideal / GRID) * GRID);
  return true;
}

function fitTable() {
  const pane = document.querySelector(".state, .sides > *");
  if (!(pane instanceof HTMLElement)) return false;
  const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
  const before = space.table;
  space.table = String(Math.floor(pane.clientWidth / rem));
  return space.table !== before;
}

/** @param {Pilot} pilot */
export function keepFitted(pilot) {
  /** @type {Timer} */
  let timer;
  function refit() {
    if ([fitWidth(), fitTable()].includes(true)) pilot.redraw();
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

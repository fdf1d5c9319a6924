// The server lays out the picture, and the table of arrays, for the space that each has to fill.

import { byId, drawnPicture } from "../core/dom.js";

/** @import { Controller, Timer } from "../core/types.d.ts" */

const GRID = 20;
const CLOSE_ENOUGH = 0.05;
const SETTLE_MS = 80;
const FULL_HEIGHT = 580;
// In presenter mode, 12-unit labels come out as large as the page's smallest type, 0.8125rem.
const UNITS_PER_REM = 12 / 0.8125;
const PREDICT_UNIT = 0.92; // pixels; 12-unit labels are then 11 px, and a phone still shows several rows
const SCENE_WIDTH = 600;
const LARGEST_SCENE_UNIT = 0.1; // rems

const canvas = byId("picture");
const root = document.documentElement;
const rem = () => parseFloat(getComputedStyle(root).fontSize);
/** @type {{ width: string, height?: string, table?: string }} */
const space = { width: String(drawnPicture().viewBox.baseVal.width) };

/** As parameters of a frame: the picture's size in its own units, and the table's width in rems. */
export const fittedSpace = () => space;

/** A projector and the tour keep the picture's type large, by drawing less. */
function idealHeight() {
  const { present, staged, predict } = root.dataset;
  let unit = 0;
  if (present === "true") unit = rem() / UNITS_PER_REM;
  else if (staged === "true") unit = Math.min(Math.max(canvas.clientWidth / SCENE_WIDTH, 1), LARGEST_SCENE_UNIT * rem());
  else if (predict === "true") unit = PREDICT_UNIT;
  return unit ? Math.min(Math.floor(canvas.clientHeight / unit), FULL_HEIGHT) : FULL_HEIGHT;
}

function fitPicture() {
  if (!canvas.clientHeight) return false;
  const height = idealHeight();
  const ideal = (height * canvas.clientWidth) / canvas.clientHeight;
  const sameHeight = height === Number(space.height ?? FULL_HEIGHT);
  // A picture that is too wide would be drawn smaller.
  const slack = height < FULL_HEIGHT ? 0 : ideal * CLOSE_ENOUGH;
  const spare = ideal - Number(space.width);
  if (sameHeight && -slack <= spare && spare <= Math.max(slack, GRID)) return false;
  space.width = String(Math.floor(ideal / GRID) * GRID);
  if (height < FULL_HEIGHT) space.height = String(height);
  else delete space.height;
  return true;
}

function fitTable() {
  const pane = document.querySelector(".state, .sides > *");
  if (!(pane instanceof HTMLElement)) return false;
  const before = space.table;
  space.table = String(Math.floor(pane.clientWidth / rem()));
  return space.table !== before;
}

/** @param {Controller} controller */
export function keepFitted(controller) {
  /** @type {Timer} */
  let timer;
  function refit() {
    if ([fitPicture(), fitTable()].includes(true)) controller.redraw();
  }
  new ResizeObserver(() => {
    clearTimeout(timer);
    timer = setTimeout(refit, SETTLE_MS);
  }).observe(canvas);
  controller.on("frame", ({ frame, before }) => {
    if (JSON.stringify(frame.modes) !== JSON.stringify(before.modes)) refit();
  });
  refit();
}

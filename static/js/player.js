// What the page, the embed and the exported file have in common.

import { startControls } from "./controls.js";
import { byId, ofKind, opensElsewhere, required } from "./dom.js";
import { Pilot } from "./pilot.js";
import { Playback } from "./playback.js";
import { startStage } from "./stage.js";
import { startTooltips } from "./tooltips.js";

/** @import { Embedded, Frame, FrameSource } from "./types.d.ts" */

/** @type {<Id extends keyof Embedded>(id: Id) => Embedded[Id]} */
export const readJson = (id) => JSON.parse(byId(id).textContent);

/**
 * @param {FrameSource} source
 * @param {Frame} frame
 */
export function startPlayer(source, frame, loop = false) {
  const pilot = new Pilot(source, frame);
  const playback = new Playback(pilot, loop);
  pilot.on("frame", (change) => Object.assign(document.documentElement.dataset, change.frame.modes));
  startStage(pilot, playback);
  startTooltips(pilot);
  const actions = startControls(pilot, playback);
  document.addEventListener("click", (event) => {
    const target = ofKind(event.target, Element);
    const control = target.closest("[data-do]");
    if (!control || target.matches(".badge") || opensElsewhere(event)) return;
    event.preventDefault();
    const popover = control.closest("[popover]");
    if (popover instanceof HTMLElement) popover.hidePopover();
    pilot.command(required(control.getAttribute("data-do")));
  });
  return { pilot, playback, actions: { ...actions, backward: actions.previous, onward: actions.next } };
}

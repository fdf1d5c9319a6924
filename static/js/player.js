// What the page, the embed and the exported file have in common.

import { startControls } from "./controls.js";
import { Pilot } from "./pilot.js";
import { Playback } from "./playback.js";
import { startStage } from "./stage.js";
import { startTooltips } from "./tooltips.js";

export const readJson = (id) => JSON.parse(document.getElementById(id).textContent);

export function startPlayer(source, frame, loop = false) {
  const pilot = new Pilot(source, frame);
  const playback = new Playback(pilot, loop);
  pilot.on("frame", (change) => Object.assign(document.documentElement.dataset, change.frame.modes));
  startStage(pilot, playback);
  startTooltips(pilot);
  const actions = startControls(pilot, playback);
  document.addEventListener("click", (event) => {
    const control = event.target.closest("[data-do]");
    if (!control || event.target.matches(".badge") || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    control.closest("[popover]")?.hidePopover();
    pilot.command(control.dataset.do);
  });
  return { pilot, playback, actions: { ...actions, backward: actions.previous, onward: actions.next } };
}

// Presenter mode follows the browser's full screen, and shows its controls when the mouse moves.

import { commandOf } from "./commands.js";
import { Verb } from "./names.js";

/** @import { Pilot, Timer } from "./types.d.ts" */

const POINTER_REST_MS = 2000;
const ENTER = commandOf(Verb.PRESENT, 1);
const LEAVE = commandOf(Verb.PRESENT, 0);

/** @param {Pilot} pilot */
export function startPresenter(pilot) {
  const root = document.documentElement;
  const presenting = () => pilot.frame.modes.present === "true";

  // Full screen is granted only during a key press or click, so it cannot wait for the frame.
  pilot.on("asked", ({ command }) => {
    root.classList.remove("blank");
    if (command === ENTER) root.requestFullscreen?.().catch(() => {});
  });
  pilot.on("frame", ({ before }) => {
    if (before.modes.present === "true" && !presenting() && document.fullscreenElement) {
      document.exitFullscreen();
    }
  });
  document.addEventListener("fullscreenchange", () => {
    if (!document.fullscreenElement && presenting()) pilot.command(LEAVE);
  });

  /** @type {Timer} */
  let timer;
  addEventListener("pointermove", () => {
    root.classList.add("pointing");
    clearTimeout(timer);
    timer = setTimeout(() => root.classList.remove("pointing"), POINTER_REST_MS);
  });

  return {
    present: () => pilot.command(presenting() ? LEAVE : ENTER),
    blank: () => presenting() && root.classList.toggle("blank"),
  };
}

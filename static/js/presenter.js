// Presenter mode follows the browser's full screen, and shows its controls when the mouse moves.

import { commandOf } from "./commands.js";
import { Verb } from "./names.js";
import { startSpeaker } from "./speaker.js";

/** @import { Actions, Pilot, Timer } from "./types.d.ts" */

const POINTER_REST_MS = 2000;
const OPENING_MS = 3000;
const ENTER = commandOf(Verb.PRESENT, 1);
const LEAVE = commandOf(Verb.PRESENT, 0);

/**
 * @param {Pilot} pilot
 * @param {Actions} guide
 */
export function startPresenter(pilot, guide) {
  const root = document.documentElement;
  const presenting = () => pilot.frame.modes.present === "true";

  // Full screen is granted only during a key press or click, so it cannot wait for the frame.
  pilot.on("asked", ({ command, redraw }) => {
    if (!redraw) root.classList.remove("blank");
    if (command === ENTER) root.requestFullscreen?.().catch(() => {});
  });
  pilot.on("frame", ({ before }) => {
    if (before.modes.present === "true" && !presenting() && document.fullscreenElement) {
      document.exitFullscreen();
    }
  });
  let hasPresented = presenting();
  let notesOpened = -Infinity;
  pilot.on("frame", () => (hasPresented ||= presenting()));
  document.addEventListener("fullscreenchange", () => {
    // Browsers leave full screen when a window opens, which is no wish to stop presenting.
    const forNotes = performance.now() - notesOpened < OPENING_MS;
    if (!document.fullscreenElement && presenting() && !forNotes) pilot.command(LEAVE);
  });
  // A clicker's “start” button sends F5, and then Esc, in turn.
  addEventListener("keydown", (event) => {
    if (event.key !== "F5" || event.ctrlKey || !(hasPresented || pilot.frame.modes.tour === "true")) return;
    event.preventDefault();
    pilot.command(ENTER);
  });

  /** @type {Timer} */
  let timer;
  addEventListener("pointermove", () => {
    root.classList.add("pointing");
    clearTimeout(timer);
    timer = setTimeout(() => root.classList.remove("pointing"), POINTER_REST_MS);
  });

  const blank = () => presenting() && root.classList.toggle("blank");
  const openNotes = startSpeaker(pilot, { ...guide, blank });
  return {
    present: () => pilot.command(presenting() ? LEAVE : ENTER),
    blank,
    notes() {
      notesOpened = performance.now();
      openNotes();
    },
  };
}

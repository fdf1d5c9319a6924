// Presenter mode follows the browser's full screen, and shows its controls when the mouse moves.

import { commandOf } from "../core/commands.js";
import { Verb } from "../core/names.js";
import { backend } from "../core/backend.js";
import { afterPaint, byId, fieldOf, ofKind } from "../core/dom.js";

/** @import { Actions, Controller, Timer } from "../core/types.d.ts" */

const POINTER_REST_MS = 2000;
const OPENING_MS = 3000;
const ENTER = commandOf(Verb.PRESENT, 1);
const LEAVE = commandOf(Verb.PRESENT, 0);

/**
 * @param {Controller} controller
 * @param {Actions} guide
 */
export function startPresenter(controller, guide) {
  const root = document.documentElement;
  const presenting = () => controller.frame.modes.present === "true";

  // Full screen is granted only during a key press or click, so it cannot wait for the frame.
  controller.on("asked", ({ command, redraw }) => {
    if (!redraw) root.classList.remove("blank");
    if (command === ENTER) root.requestFullscreen?.().catch(() => {});
  });
  controller.on("frame", ({ before }) => {
    if (before.modes.present === "true" && !presenting() && document.fullscreenElement) {
      document.exitFullscreen();
    }
  });
  let hasPresented = presenting();
  let notesOpened = -Infinity;
  controller.on("frame", () => (hasPresented ||= presenting()));
  document.addEventListener("fullscreenchange", () => {
    // Browsers leave full screen when a window opens, which is no wish to stop presenting.
    const forNotes = performance.now() - notesOpened < OPENING_MS;
    if (!document.fullscreenElement && presenting() && !forNotes) controller.command(LEAVE);
  });
  // A clicker's “start” button sends F5, and then Esc, in turn.
  addEventListener("keydown", (event) => {
    if (event.key !== "F5" || event.ctrlKey || !(hasPresented || controller.frame.modes.tour === "true")) return;
    event.preventDefault();
    controller.command(ENTER);
  });

  /** @type {Timer} */
  let timer;
  addEventListener("pointermove", () => {
    root.classList.add("pointing");
    clearTimeout(timer);
    timer = setTimeout(() => root.classList.remove("pointing"), POINTER_REST_MS);
  });

  // The header, with the input, shows only while it has the focus.
  byId("input").addEventListener("focusout", () => setTimeout(() => byId("input").matches(":focus-within") || root.classList.remove("typing")));

  const blank = () => presenting() && root.classList.toggle("blank");
  const openNotes = startSpeaker(controller, { ...guide, blank });
  return {
    present: () => controller.command(presenting() ? LEAVE : ENTER),
    blank,
    contents() {
      const contents = document.getElementById("contents");
      if (contents?.togglePopover()) ofKind(contents.querySelector("[aria-current]"), HTMLElement).focus();
    },
    input() {
      root.classList.add("typing");
      const boxes = fieldOf(byId("input", HTMLFormElement), "m");
      boxes.focus();
      if (boxes instanceof HTMLTextAreaElement) boxes.select();
    },
    notes() {
      notesOpened = performance.now();
      openNotes();
    },
  };
}

// Keeps the window of speaker's notes in step, and takes its keys. notes.js is the other end.

const STORED = "pebblewalk-notes";
const FEATURES = "popup,width=1000,height=620";

/**
 * @param {Controller} controller
 * @param {Actions} actions
 */
function startSpeaker(controller, actions) {
  const name = channelName();
  const channel = new BroadcastChannel(name);
  const tell = () => channel.postMessage(controller.frame.query);
  channel.addEventListener("message", ({ data }) => {
    if (data === "ready") tell();
    else if (["onward", "backward", "blank"].includes(data)) actions[data]();
  });
  controller.on("frame", () => afterPaint().then(tell));
  tell();
  return () => open(`${backend.notesPage}?${controller.frame.query}#${name}`, name, FEATURES);
}

/** One for each tab, which outlasts a reload. */
function channelName() {
  const fresh = `${STORED}-${Math.random().toString(36).slice(2)}`;
  try {
    sessionStorage.setItem(STORED, sessionStorage.getItem(STORED) ?? fresh);
    return sessionStorage.getItem(STORED) ?? fresh;
  } catch {
    return fresh; // storage is blocked
  }
}

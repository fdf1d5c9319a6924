// Keeps the window of speaker's notes in step, and takes its keys. notes.js is the other end.

import { app } from "./app.js";
import { afterPaint } from "./painting.js";

/** @import { Actions, Pilot } from "./types.d.ts" */

const STORED = "pebblewalk-notes";
const FEATURES = "popup,width=1000,height=620";

/**
 * @param {Pilot} pilot
 * @param {Actions} actions
 */
export function startSpeaker(pilot, actions) {
  const name = channelName();
  const channel = new BroadcastChannel(name);
  const tell = () => channel.postMessage(pilot.frame.query);
  channel.addEventListener("message", ({ data }) => {
    if (["onward", "backward", "blank"].includes(data)) actions[data]();
  });
  pilot.on("frame", () => afterPaint().then(tell));
  tell();
  return () => open(`${app.notesPage}?${pilot.frame.query}#${name}`, name, FEATURES);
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

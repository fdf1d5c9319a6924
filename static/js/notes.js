// Entry point of the speaker's notes, which follow the window that opened them.

import { backend } from "./core/backend.js";
import { all, byId, required } from "./core/dom.js";
import { startKeys } from "./core/keys.js";
import { patch } from "./picture/patch.js";

const ONWARD = ["ArrowRight", "PageDown", " "].map((key) => [key, "onward"]);
const BACKWARD = ["ArrowLeft", "PageUp"].map((key) => [key, "backward"]);
const BLANK = [".", "b"].map((key) => [key, "blank"]);

const channel = new BroadcastChannel(location.hash.slice(1));
const actions = Object.fromEntries(["onward", "backward", "blank"].map((name) => [name, () => channel.postMessage(name)]));
startKeys(Object.fromEntries([...ONWARD, ...BACKWARD, ...BLANK]), actions);
for (const button of all("[data-action]", HTMLElement)) button.addEventListener("click", actions[required(button.dataset.action)]);

let wanted = "";
channel.addEventListener("message", async ({ data: query }) => {
  wanted = query;
  const response = await backend.fetch(`?${query}`).catch(() => null);
  const page = response?.ok && new DOMParser().parseFromString(await response.text(), "text/html");
  if (!page || wanted !== query) return;
  patch(byId("notes"), required(page.getElementById("notes")).innerHTML);
  document.documentElement.dataset.theme = page.documentElement.dataset.theme;
  history.replaceState(null, "", `?${query}${location.hash}`);
});
channel.postMessage("ready"); // the speaker may have gone on while this window was loading

const opened = Date.now();
function showClock() {
  const seconds = Math.floor((Date.now() - opened) / 1000);
  const now = new Date().toLocaleTimeString([], { hour: "numeric", minute: "2-digit" });
  byId("clock").textContent = `${now} · ${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")} since you opened these notes`;
}
showClock();
setInterval(showClock, 1000);

// Shows each frame, and animates the change. A new frame replaces the picture, animation and all.

import { drawTrip, flyPebbles } from "./flight.js";
import { morphTree } from "./morph.js";
import { showRegions } from "./regions.js";

const FLIGHT_MS = 600;
const TWIST_MS = 1700;
const HURRIED_MS = 120;
const ANNOUNCE_MS = 350;

const canvas = document.getElementById("picture");
const stillness = matchMedia("(prefers-reduced-motion: reduce)");

export function startStage(pilot, playback) {
  const trouble = document.getElementById("offline");
  let lastShown = 0;
  pilot.on("asked", () => canvas.setAttribute("aria-busy", "true"));
  pilot.on("settled", () => canvas.removeAttribute("aria-busy"));
  pilot.on("trouble", (message) => {
    if (trouble.textContent !== message) trouble.textContent = message;
  });
  pilot.on("frame", (change) => {
    const old = canvas.firstElementChild;
    trouble.textContent = "";
    const regions = { ...change.frame.regions };
    if (change.intent.redraw) delete regions.notice; // a resize is no reason to take it away
    showRegions(regions);
    const hurried = !change.final || performance.now() - lastShown < HURRIED_MS;
    if (change.intent.redraw) return;
    lastShown = performance.now();
    if (!hurried && !stillness.matches && old !== canvas.firstElementChild) {
      animate(old, canvas.firstElementChild, change, playback.playing ? playback.interval : Infinity);
    }
  });
  announceSteps(pilot, playback);
}

function animate(old, picture, { frame, before, intent }, timeLeft) {
  if (frame.inputs.m !== before.inputs.m || frame.inputs.k !== before.inputs.k) return;
  if ([frame, before].some((f) => f.modes.twist === "true") || frame.inputs.order !== before.inputs.order) {
    morphTree(old, picture, Math.min(TWIST_MS, timeLeft * 0.85));
    return;
  }
  const distance = BigInt(frame.player.value) - BigInt(before.player.value);
  if (distance > 1n || distance < -1n) return;
  const duration = Math.min(FLIGHT_MS, timeLeft * 0.8);
  flyPebbles(old, picture, duration);
  if (distance === 1n && frame.modes.grain === "combination" && !intent.seek) drawTrip(picture, duration);
}

/** Screen readers hear a step once the user rests on it, and nothing during play. */
function announceSteps(pilot, playback) {
  let timer;
  function announce() {
    clearTimeout(timer);
    if (playback.playing) return;
    timer = setTimeout(() => {
      const { player, sentence } = pilot.frame;
      const verdicts = [...document.querySelectorAll(".verdict")].map((p) => p.textContent);
      const said = [`${player.unit} ${player.value}.`, ...verdicts, sentence].join(" ");
      document.getElementById("announcer").textContent = said;
    }, ANNOUNCE_MS);
  }
  pilot.on("frame", ({ frame, before }) => frame.sentence !== before.sentence && announce());
  playback.addEventListener("change", announce);
}

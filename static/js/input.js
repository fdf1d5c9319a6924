// The boxes and pebbles. A mistake is pointed out beside the field, and the picture stays.

import { commandOf, hasVerb } from "./commands.js";
import { byId, fieldOf, ofKind, required } from "./dom.js";
import { Verb } from "./names.js";

/** @import { Pilot } from "./types.d.ts" */

const TYPED = /** @type {const} */ (["m", "k"]);
const NAMES = /** @type {const} */ ([...TYPED, "order"]);

/** @param {Pilot} pilot */
export function startInput(pilot) {
  const form = byId("input", HTMLFormElement);
  const reading = byId("reading");
  /** @param {string} name */
  const field = (name) => fieldOf(form, name);

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const entries = [...new FormData(form)].map(([name, value]) => [name, String(value)]);
    pilot.command(commandOf(Verb.INPUT, new URLSearchParams(entries)));
  });
  field("order").addEventListener("change", () => {
    const edited = TYPED.some((name) => field(name).value !== pilot.frame.inputs[name]);
    if (edited) form.requestSubmit();
    else pilot.command(commandOf(Verb.ORDER, field("order").value));
  });

  pilot.on("frame", ({ frame, before, intent }) => {
    if (intent.redraw) return;
    const submitted = hasVerb(intent.command, Verb.INPUT);
    const problem = submitted && frame.inputs.problem;
    const abandoned = intent.query !== undefined || (!submitted && reading.matches(".wrong"));
    reading.classList.toggle("wrong", Boolean(problem));
    reading.setAttribute("role", problem ? "alert" : "none");
    reading.textContent = problem || (frame.inputs.reading ?? "");
    for (const name of NAMES) {
      field(name).setAttribute("aria-invalid", String(Boolean(problem) && frame.refused === name));
      if (abandoned || frame.inputs[name] !== before.inputs[name]) field(name).value = frame.inputs[name];
    }
    if (problem) field(required(frame.refused)).focus();
    else if (submitted && form.contains(document.activeElement)) {
      ofKind(document.activeElement, HTMLElement).blur(); // for the arrow keys
    }
  });

  // A page restored by Back would otherwise show what was typed before leaving it.
  addEventListener("pageshow", ({ persisted }) => {
    if (persisted) for (const name of NAMES) field(name).value = pilot.frame.inputs[name];
  });
}

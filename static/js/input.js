// The boxes and pebbles. A mistake is pointed out beside the field, and the picture stays.

import { commandOf, hasVerb } from "./commands.js";
import { Verb } from "./names.js";

const NAMES = ["m", "k", "order"];

export function startInput(pilot) {
  const form = document.getElementById("input");
  const reading = document.getElementById("reading");
  const fields = form.elements;

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    pilot.command(commandOf(Verb.INPUT, new URLSearchParams(new FormData(form))));
  });
  fields.order.addEventListener("change", () => {
    const edited = ["m", "k"].some((name) => fields[name].value !== pilot.frame.inputs[name]);
    if (edited) form.requestSubmit();
    else pilot.command(commandOf(Verb.ORDER, fields.order.value));
  });

  pilot.on("frame", ({ frame, before, intent }) => {
    if (intent.redraw) return;
    const submitted = hasVerb(intent.command, Verb.INPUT);
    const problem = submitted && frame.inputs.problem;
    const abandoned = intent.query !== undefined || (!submitted && reading.matches(".wrong"));
    reading.classList.toggle("wrong", Boolean(problem));
    reading.setAttribute("role", problem ? "alert" : "none");
    reading.textContent = problem || frame.inputs.reading;
    for (const name of NAMES) {
      fields[name].setAttribute("aria-invalid", Boolean(problem) && frame.refused === name);
      if (abandoned || frame.inputs[name] !== before.inputs[name]) fields[name].value = frame.inputs[name];
    }
    if (problem) fields[frame.refused].focus();
    else if (submitted && form.contains(document.activeElement)) document.activeElement.blur(); // for the arrow keys
  });

  // A page restored by Back would otherwise show what was typed before leaving it.
  addEventListener("pageshow", ({ persisted }) => {
    if (persisted) for (const name of NAMES) fields[name].value = pilot.frame.inputs[name];
  });
}

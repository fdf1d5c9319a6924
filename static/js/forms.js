// Sends the page's command buttons through the pilot, and keeps those outside its regions in step.

import { commandOf } from "./commands.js";

export function startForms(pilot) {
  document.addEventListener("submit", (event) => {
    const form = event.target;
    if (form.id === "view") pilot.command(event.submitter.value);
    else if (form.matches("[data-command]")) {
      const verb = form.elements.do.value;
      pilot.command(commandOf(verb, form.elements[verb].value));
      form.reset();
    } else return;
    event.preventDefault();
  });

  let chosenByPointer = false;
  for (const select of document.querySelectorAll("select")) {
    select.addEventListener("pointerdown", () => (chosenByPointer = true));
    select.addEventListener("keydown", () => (chosenByPointer = false));
    // After a click, the arrow keys should step again rather than change the choice.
    select.addEventListener("change", () => chosenByPointer && select.blur());
  }

  pilot.on("frame", ({ frame, before }) => {
    if (frame.walk !== before.walk) document.getElementById("overview").src = `internal/overview.png?${frame.walk}`;
    for (const button of document.querySelectorAll("[data-mode]")) {
      const [mode, value] = button.dataset.mode.split("=");
      button.setAttribute("aria-pressed", frame.modes[mode] === value);
    }
  });

  // An example or the home link starts afresh, but in the same theme.
  document.addEventListener("click", (event) => {
    const link = event.target.closest("#examples a, h1 a");
    if (!link || pilot.frame.modes.theme === "auto") return;
    const params = new URLSearchParams(link.search);
    params.set("theme", pilot.frame.modes.theme);
    link.search = params;
  });
}

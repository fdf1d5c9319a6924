// Sends the page's command buttons through the pilot, and keeps those outside its regions in step.

import { app } from "./app.js";
import { commandOf } from "./commands.js";
import { all, byId, ofKind, opensElsewhere, required } from "./dom.js";

/** @import { Pilot, VerbName } from "./types.d.ts" */

/**
 * @param {Pilot} pilot
 * @param {(query: string) => void} followLink
 */
export function startForms(pilot, followLink) {
  document.addEventListener("submit", (event) => {
    const form = ofKind(event.target, HTMLFormElement);
    if (form.id === "view") pilot.command(ofKind(event.submitter, HTMLButtonElement).value);
    else if (form.matches("[data-command]")) {
      const fields = new FormData(form, event.submitter);
      const verb = /** @type {VerbName} */ (fields.get("do"));
      pilot.command(commandOf(verb, [fields.get(verb), fields.get("level")].filter(Boolean).join(":")));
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
    if (frame.walk !== before.walk) app.showImage(byId("overview", HTMLImageElement), `internal/overview.png?${frame.walk}`);
    const current = Object.entries(frame.modes).map(([mode, value]) => `${mode}=${value}`);
    for (const button of all("[data-mode]", HTMLElement)) {
      button.setAttribute("aria-pressed", String(current.includes(required(button.dataset.mode))));
    }
  });

  // An example or the home link starts afresh, but in the same theme.
  document.addEventListener("click", (event) => {
    const link = ofKind(event.target, Element).closest("#examples a, h1 a");
    if (!(link instanceof HTMLAnchorElement)) return;
    const params = new URLSearchParams(link.search);
    if (pilot.frame.modes.theme === "auto") params.delete("theme");
    else params.set("theme", pilot.frame.modes.theme);
    link.search = String(params);
    if (opensElsewhere(event)) return;
    event.preventDefault();
    byId("examples").hidePopover();
    followLink(String(params));
  });
}

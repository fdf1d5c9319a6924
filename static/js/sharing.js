// Copy the link, or the code for a course page.

import { all, byId, required } from "./dom.js";
import { rangeIsSound, withRange } from "./exporting.js";

/** @import { Pilot } from "./types.d.ts" */

const THANKS_MS = 1500;

/** @param {Pilot} pilot */
export function startSharing(pilot) {
  /** @type {Record<string, () => string>} */
  const texts = {
    link: () => new URL(`?${pilot.frame.query}`, location.href).href,
    embed: () => embedCode(pilot.frame.query),
  };
  for (const button of all("[data-copy]", HTMLElement)) {
    const label = button.textContent;
    button.addEventListener("click", async () => {
      if (button.dataset.copy === "embed" && !(await rangeIsSound(pilot.frame.query))) return;
      const text = texts[required(button.dataset.copy)]();
      try {
        await navigator.clipboard.writeText(text);
      } catch {
        // There is no clipboard over plain HTTP, which is how a class is often served.
        prompt("Copy this:", text);
        return;
      }
      button.textContent = byId("announcer").textContent = "Copied";
      setTimeout(() => (button.textContent = label), THANKS_MS);
    });
  }
}

/** @param {string} query */
function embedCode(query) {
  const params = withRange(query);
  for (const name of ["panel", "tour", "scene", "present", "score", "pick", "guess"]) params.delete(name);
  if (byId("embed-autoplay", HTMLInputElement).checked) params.set("autoplay", "1");
  const source = new URL(`embed?${params}`, location.href).href.replaceAll("&", "&amp;");
  return `<iframe src="${source}" title="Pebblewalk" width="960" height="680" style="max-width: 100%; border: 0"></iframe>`;
}

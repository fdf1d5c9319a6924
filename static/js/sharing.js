// Copy the link, or the code for a course page.

import { rangeIsSound, withRange } from "./exporting.js";

const THANKS_MS = 1500;

export function startSharing(pilot) {
  const texts = {
    link: () => new URL(`?${pilot.frame.query}`, location).href,
    embed: () => embedCode(pilot.frame.query),
  };
  for (const button of document.querySelectorAll("[data-copy]")) {
    const label = button.textContent;
    button.addEventListener("click", async () => {
      if (button.dataset.copy === "embed" && !(await rangeIsSound(pilot.frame.query))) return;
      const text = texts[button.dataset.copy]();
      try {
        await navigator.clipboard.writeText(text);
      } catch {
        // There is no clipboard over plain HTTP, which is how a class is often served.
        prompt("Copy this:", text);
        return;
      }
      button.textContent = document.getElementById("announcer").textContent = "Copied";
      setTimeout(() => (button.textContent = label), THANKS_MS);
    });
  }
}

function embedCode(query) {
  const params = withRange(query);
  for (const name of ["panel", "tour", "scene", "present", "score", "pick", "guess"]) params.delete(name);
  if (document.getElementById("embed-autoplay").checked) params.set("autoplay", "1");
  const source = new URL(`embed?${params}`, location).href.replaceAll("&", "&amp;");
  return `<iframe src="${source}" title="Pebblewalk" width="960" height="680" style="max-width: 100%; border: 0"></iframe>`;
}

// Puts a frame's regions into the page, keeping focus, and the current line in view.

import { patch } from "./patch.js";

const shown = new Map();

export function showRegions(regions) {
  const changed = Object.entries(regions).filter(([id, html]) => shown.get(id) !== html);
  for (const [id, html] of changed) {
    shown.set(id, html);
    update(document.getElementById(id), html);
  }
  for (const [id] of changed) revealMarked(document.getElementById(id));
}

function update(region, html) {
  const focused = region.contains(document.activeElement) ? document.activeElement : null;
  const { id, value } = focused ?? {};
  patch(region, html);
  if (!focused || (document.activeElement === focused && (id || focused.value === value))) return;
  const twin = id ? document.getElementById(id) : [...region.querySelectorAll("button")].find((b) => value && b.value === value);
  const successor = twin ?? region.querySelector(".reads button") ?? region.querySelector("[tabindex]");
  successor?.focus({ preventScroll: true });
}

/** Scroll the current line or level into its own pane, without moving the page. */
export function revealMarked(region) {
  for (const element of region.querySelectorAll("[data-reveal]")) {
    const pane = element.closest("[data-scrolls]");
    const [inner, outer] = [element.getBoundingClientRect(), pane.getBoundingClientRect()];
    if (inner.top < outer.top || inner.bottom > outer.bottom) {
      pane.scrollTop += inner.top - outer.top - outer.height / 2;
    }
    const hiddenSideways = inner.left < outer.left + inner.width || inner.right > outer.right;
    if (hiddenSideways && pane.scrollWidth > pane.clientWidth) {
      pane.scrollLeft += inner.left - outer.left - outer.width / 2;
    }
  }
}

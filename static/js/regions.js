// Puts a frame's regions into the page, and keeps the current line and the selected cell in view.

import { all, byId, required } from "./dom.js";
import { holdFocus } from "./focus.js";
import { patch } from "./patch.js";

/** @import { Frame } from "./types.d.ts" */

/** @type {Map<string, string>} */
const shown = new Map();
/** @type {WeakMap<Element, string | undefined>} */
const revealed = new WeakMap();

/** @param {Frame["regions"]} regions */
export function showRegions(regions) {
  const restoreFocus = holdFocus();
  const changed = Object.entries(regions).filter(([id, html]) => shown.get(id) !== html);
  for (const [id, html] of changed) {
    shown.set(id, html);
    patch(byId(id), html);
  }
  revealMarked();
  restoreFocus();
}

/** Scrolls a pane, never the page, and only when its mark has moved. */
export function revealMarked() {
  for (const element of all("[data-reveal]", HTMLElement)) {
    const pane = required(element.closest("[data-scrolls]"));
    if (revealed.get(pane) === element.dataset.reveal) continue;
    revealed.set(pane, element.dataset.reveal);
    const [inner, outer] = [element.getBoundingClientRect(), pane.getBoundingClientRect()];
    if (inner.top < outer.top || inner.bottom > outer.bottom) {
      // A line goes to the middle, to show what comes next. Anything taller moves no more than it must.
      pane.scrollTop += element.matches("li") ? inner.top - outer.top - outer.height / 2 : inner.bottom - outer.bottom;
    }
  }
}

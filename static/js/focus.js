// A new frame may remove the focused control, or turn it into another. The keyboard keeps its place.

import { hasVerb } from "./commands.js";
import { all, byId } from "./dom.js";
import { Verb } from "./names.js";

/** @param {Element} element */
const usable = (element) => element.checkVisibility() && !element.matches(":disabled");

/** @param {Element} element */
const valueOf = (element) => ("value" in element ? String(element.value) : "");

/** Call before changing the page, and call the result afterwards. */
export function holdFocus() {
  const focused = document.activeElement ?? document.body;
  const [id, value] = [focused.id, valueOf(focused)];
  const amongStops = focused.closest("#stops");
  return () => {
    if (focused === document.body) return;
    if (document.activeElement === focused && (id || valueOf(focused) === value) && usable(focused)) return;
    const successors = [
      document.getElementById(id),
      value && all("main button", HTMLButtonElement).find((button) => button.value === value),
      hasVerb(value, Verb.WHO, Verb.BEFORE, Verb.BLAME) && document.querySelector("#reads button"),
      amongStops && document.querySelector("#stops button"),
      document.querySelector("#tour-onward"),
      document.querySelector("[data-present=false] .sheet"),
      byId("picture"),
    ];
    successors.filter((element) => element instanceof HTMLElement).find(usable)?.focus({ preventScroll: true });
  };
}

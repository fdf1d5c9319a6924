// A new frame may remove the focused control, or turn it into another. The keyboard keeps its place.

import { hasVerb } from "./commands.js";
import { Verb } from "./names.js";

const usable = (element) => element?.checkVisibility() && !element.disabled;

/** Call before changing the page, and call the result afterwards. */
export function holdFocus() {
  const focused = document.activeElement;
  const { id, value } = focused;
  const amongStops = focused.closest("#stops");
  return () => {
    if (focused === document.body) return;
    if (document.activeElement === focused && (id || focused.value === value) && usable(focused)) return;
    const successors = [
      document.getElementById(id),
      value && [...document.querySelectorAll("main button")].find((button) => button.value === value),
      hasVerb(value, Verb.WHO, Verb.BLAME) && document.querySelector("#reads button"),
      amongStops && document.querySelector("#stops button"),
      document.querySelector("#tour-onward"),
      document.querySelector("[data-present=false] .sheet"),
      document.getElementById("picture"),
    ];
    successors.find((element) => element && usable(element)).focus({ preventScroll: true });
  };
}

// Keyboard shortcuts. They never take a key that the focused control has a use for.

import { ofKind } from "./dom.js";

/** @import { Actions } from "./types.d.ts" */

const FIELD = "input:not([type=range], [type=checkbox]), select, textarea";
const PRESSED_BY_SPACE = "button, input[type=checkbox]";

export const TRANSPORT_KEYS = {
  ArrowLeft: "previous",
  ArrowRight: "next",
  PageUp: "backward",
  PageDown: "onward",
  Home: "first",
  End: "last",
  " ": "play",
  g: "goto",
};
/** @type {Record<string, string>} */
const SLIDER_KEYS = { ArrowDown: "previous", ArrowUp: "next" };
const REPEATABLE = new Set(["previous", "next", "backward", "onward", "over"]);

/** @type {Record<string, string>} */
const PUNCTUATION = { Period: ".", BracketLeft: "[", BracketRight: "]" };

/**
 * A key that means nothing here as typed, such as a Cyrillic letter or AZERTY's é, goes by its place.
 * @param {Pick<KeyboardEvent, "key" | "code" | "shiftKey">} event
 * @param {Record<string, string>} bindings
 */
export function meantKey({ key, code, shiftKey }, bindings) {
  if (key in bindings || /^[a-z]$/i.test(key) || (key.length > 1 && key !== "Dead")) return key;
  const [, letter, digit] = /^(?:Key(\w)|Digit(\d))$/.exec(code) ?? [];
  if (letter) return /\p{L}/u.test(key) ? letter.toLowerCase() : key;
  return (!shiftKey && (digit ?? PUNCTUATION[code])) || key;
}

/**
 * `bindings` maps keys to the names of `actions`; `lettersOn` can turn single characters off.
 * @param {Record<string, string>} bindings
 * @param {Actions} actions
 * @param {() => boolean} lettersOn
 */
export function startKeys(bindings, actions, lettersOn = () => true) {
  // After a click, a button has the focus by accident, so Space should still play.
  let clicked = false;
  addEventListener("pointerdown", () => (clicked = true));

  addEventListener("keydown", (event) => {
    const key = meantKey(event, bindings);
    const target = ofKind(event.target, Element);
    const symbolWithAltGr = event.getModifierState("AltGraph");
    if (event.defaultPrevented || event.isComposing || event.metaKey) return;
    if ((event.ctrlKey || event.altKey) && !symbolWithAltGr) return;
    if (key === "Tab") clicked = false;
    if (target.matches(FIELD)) {
      if (key === "Escape") ofKind(target, HTMLElement).blur();
      return;
    }
    const inAMenu = target.closest(":popover-open") ?? document.querySelector(":popover-open:not([popover=manual])");
    if (inAMenu && key !== "?") return;
    if (key === " " && target.matches(PRESSED_BY_SPACE) && !clicked) return;
    if (key.length === 1 && key !== " " && !lettersOn()) return;
    const name =
      (target.matches("input[type=range]") && SLIDER_KEYS[key]) ||
      (event.shiftKey && bindings[`Shift+${key.toLowerCase()}`]) ||
      (bindings[key] ?? bindings[key.toLowerCase()]);
    if (!name) return;
    event.preventDefault();
    if (!event.repeat || REPEATABLE.has(name)) actions[name](key);
  });
}

// The page's own keys, beyond the player's.

import { TRANSPORT_KEYS, startKeys } from "./keys.js";

const GRAINS = ["combination", "phase", "line"];
const PANELS = ["none", "step", "code", "place", "counting", "cost", "faults"];
const LETTER_KEYS = "pebblewalk-letter-keys";

const BINDINGS = {
  ...TRANSPORT_KEYS,
  ...Object.fromEntries([..."123456789"].map((digit) => [digit, "answer"])),
  "?": "help",
  "[": "previousPanel",
  "]": "nextPanel",
  "Shift+o": "out",
  Escape: "leave",
  b: "break",
  c: "continue",
  f: "present",
  l: "grain",
  o: "over",
  p: "predict",
  r: "reverse",
  t: "theme",
  u: "tour",
  w: "twist",
};

const after = (choices, current, by) => choices.at((choices.indexOf(current) + by) % choices.length);

function turnPanel({ modes }, by) {
  const panels = PANELS.filter((panel) => panel !== "faults" || modes.variant === "printed");
  return `set:panel=${after(panels, modes.panel, by)}`;
}

function otherTheme({ modes: { theme } }) {
  const dark = theme === "auto" ? matchMedia("(prefers-color-scheme: dark)").matches : theme === "dark";
  return `set:theme=${dark ? "light" : "dark"}`;
}

export function startShortcuts(pilot, otherActions) {
  const send = (command) => () => pilot.command(command);
  const inTour = () => pilot.frame.modes.tour === "true";
  const plain = ["break", "continue", "reverse", "over", "out", "predict", "twist"];
  const actions = {
    ...otherActions,
    ...Object.fromEntries(plain.map((verb) => [verb, send(`${verb}:`)])),
    onward: () => (inTour() ? pilot.command("onward:") : pilot.move(1)),
    backward: () => (inTour() ? pilot.command("backward:") : pilot.move(-1)),
    tour: send(({ modes }) => (modes.tour === "true" ? "set:tour=" : "tour:")),
    grain: send(({ modes }) => `grain:${after(GRAINS, modes.grain, 1)}`),
    previousPanel: send((frame) => turnPanel(frame, -1)),
    nextPanel: send((frame) => turnPanel(frame, 1)),
    theme: send(otherTheme),
    answer: (digit) => pilot.frame.modes.predict === "true" && pilot.command(`answer:${digit}`),
    help() {
      const help = document.getElementById("help");
      if (help.togglePopover()) help.focus();
    },
  };
  for (const button of document.querySelectorAll("[data-action]")) {
    button.addEventListener("click", () => actions[button.dataset.action]());
  }
  const letterKeys = rememberedCheckbox(document.getElementById("letter-keys"));
  startKeys(BINDINGS, actions, () => letterKeys.checked);
}

function rememberedCheckbox(checkbox) {
  try {
    checkbox.checked = localStorage.getItem(LETTER_KEYS) !== "false";
    checkbox.addEventListener("change", () => localStorage.setItem(LETTER_KEYS, checkbox.checked));
  } catch {
    // Storage is blocked, so the choice lasts only as long as the page.
  }
  return checkbox;
}

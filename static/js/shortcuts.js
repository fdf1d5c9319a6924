// The page's own keys, beyond the player's.

import { TRANSPORT_KEYS, startKeys } from "./keys.js";

const GRAINS = ["combination", "phase", "line"];
const PANELS = ["none", "step", "code", "place", "counting", "cost", "faults"];
const WAYS_OUT = { present: "present:0", predict: "predict:", tour: "set:tour=", twist: "twist:" };
const LETTER_KEYS = "pebblewalk-letter-keys";

const BINDINGS = {
  ...TRANSPORT_KEYS,
  ...Object.fromEntries([..."0123456789"].map((digit) => [digit, "answer"])),
  ".": "blank",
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
  const plain = ["continue", "reverse", "over", "out", "predict", "twist"];
  const actions = {
    ...otherActions,
    ...Object.fromEntries(plain.map((verb) => [verb, send(`${verb}:`)])),
    // Clickers send B to blank the screen.
    break: () => (pilot.frame.modes.panel === "code" ? pilot.command("break:") : otherActions.blank()),
    leave() {
      const mode = Object.keys(WAYS_OUT).find((name) => pilot.frame.modes[name] === "true");
      if (mode) pilot.command(WAYS_OUT[mode]);
    },
    grain: send(({ modes }) => `grain:${after(GRAINS, modes.grain, 1)}`),
    previousPanel: send((frame) => turnPanel(frame, -1)),
    nextPanel: send((frame) => turnPanel(frame, 1)),
    theme: send(otherTheme),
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

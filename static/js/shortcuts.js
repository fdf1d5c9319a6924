// The page's own keys, beyond the player's.

import { commandOf } from "./commands.js";
import { TRANSPORT_KEYS, startKeys } from "./keys.js";
import { Grain, Panel, Verb } from "./names.js";

const WAYS_OUT = {
  present: commandOf(Verb.PRESENT, 0),
  predict: commandOf(Verb.PREDICT),
  tour: commandOf(Verb.SET, "tour="),
  twist: commandOf(Verb.TWIST),
};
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

function turnPanel({ modes, panels }, by) {
  return commandOf(Verb.SET, `panel=${after(panels, modes.panel, by)}`);
}

function otherTheme({ modes: { theme } }) {
  const dark = theme === "auto" ? matchMedia("(prefers-color-scheme: dark)").matches : theme === "dark";
  return commandOf(Verb.SET, `theme=${dark ? "light" : "dark"}`);
}

export function startShortcuts(pilot, otherActions) {
  const send = (command) => () => pilot.command(command);
  const actions = {
    ...otherActions,
    continue: send(commandOf(Verb.CONTINUE)),
    reverse: send(commandOf(Verb.REVERSE)),
    over: send(commandOf(Verb.OVER)),
    out: send(commandOf(Verb.OUT)),
    predict: send(commandOf(Verb.PREDICT)),
    twist: send(commandOf(Verb.TWIST)),
    // Clickers send B to blank the screen.
    break: () => (pilot.frame.modes.panel === Panel.CODE ? pilot.command(commandOf(Verb.BREAK)) : otherActions.blank()),
    leave() {
      const mode = Object.keys(WAYS_OUT).find((name) => pilot.frame.modes[name] === "true");
      if (mode) pilot.command(WAYS_OUT[mode]);
    },
    grain: send(({ modes }) => commandOf(Verb.GRAIN, after(Object.values(Grain), modes.grain, 1))),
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

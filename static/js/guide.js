// The tour and the prediction game: keeping the reader's place, and typed answers.

import { commandOf, hasVerb } from "./commands.js";
import { all, byId } from "./dom.js";
import { Verb } from "./names.js";

/** @import { Frame, Pilot, Timer } from "./types.d.ts" */

const NEXT_DIGIT_MS = 700;

/** @param {Frame} frame */
function sceneOf({ query }) {
  const params = new URLSearchParams(query);
  return params.has("tour") ? `${params.get("tour")}:${params.get("scene") ?? 0}` : "";
}

/** @param {Pilot} pilot */
export function startGuide(pilot) {
  const opener = byId("tour-opener", HTMLButtonElement);
  const touring = () => pilot.frame.modes.tour === "true";
  opener.value = commandOf(Verb.TOUR, sceneOf(pilot.frame));

  pilot.on("frame", ({ frame, before, intent }) => {
    if (!touring() || !intent.command) return;
    opener.value = commandOf(Verb.TOUR, sceneOf(frame)); // it reopens where the reader left off
    if (document.activeElement === opener) byId("tour-onward").focus();
    // Where the parts stack, the text and the picture take turns on the screen.
    const turned = sceneOf(frame) !== sceneOf(before);
    if (turned || hasVerb(intent.command, Verb.ONWARD, Verb.BACKWARD)) {
      byId(turned ? "guide" : "picture").scrollIntoView({ block: "nearest" });
    }
  });

  function onward() {
    const { modes, player } = pilot.frame;
    if (touring()) pilot.command(commandOf(Verb.ONWARD));
    else if (modes.twist === "true" && !player.next) pilot.command(commandOf(Verb.TWIST));
    else pilot.move(1);
  }

  return {
    onward,
    backward: () => (touring() ? pilot.command(commandOf(Verb.BACKWARD)) : pilot.move(-1)),
    tour: () => pilot.command(({ modes }) => (modes.tour === "true" ? commandOf(Verb.SET, "tour=") : opener.value)),
    answer: answerByDigits(pilot),
  };
}

/**
 * It waits for another digit only while one could still name a box.
 * @param {Pilot} pilot
 * @returns {(digit?: string) => void}
 */
function answerByDigits(pilot) {
  let box = 0;
  /** @type {Timer} */
  let timer;
  function send() {
    if (box) pilot.command(commandOf(Verb.ANSWER, box));
    box = 0;
  }
  return (digit) => {
    if (pilot.frame.modes.predict !== "true") return;
    clearTimeout(timer);
    box = 10 * box + Number(digit);
    const lastBox = Number(all("[data-box]", SVGElement).at(-1)?.dataset.box);
    if (10 * box > lastBox) send();
    else timer = setTimeout(send, NEXT_DIGIT_MS);
  };
}

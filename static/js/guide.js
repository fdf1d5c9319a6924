// The tour and the prediction game: keeping the reader's place, and typed answers.

import { commandOf } from "./commands.js";
import { all, byId } from "./dom.js";
import { Verb } from "./names.js";

/** @import { Pilot, Timer } from "./types.d.ts" */

const NEXT_DIGIT_MS = 700;
const SWIPE_PX = 50;

/** @param {Pilot} pilot */
export function startGuide(pilot) {
  const opener = byId("tour-opener", HTMLButtonElement);
  const touring = () => pilot.frame.modes.tour === "true";
  opener.value = commandOf(Verb.TOUR, pilot.frame.modes.scene);

  pilot.on("frame", ({ frame, intent }) => {
    if (!touring() || !intent.command) return;
    opener.value = commandOf(Verb.TOUR, frame.modes.scene); // it reopens where the reader left off
    if (document.activeElement === opener) byId("tour-onward").focus();
  });

  const backward = () => (touring() ? pilot.command(commandOf(Verb.BACKWARD)) : pilot.move(-1));
  onSwipe((leftwards) => {
    if (touring() || pilot.frame.modes.present === "true") (leftwards ? onward : backward)();
  });

  function onward() {
    const { modes, player } = pilot.frame;
    if (touring()) pilot.command(commandOf(Verb.ONWARD));
    else if (modes.twist === "true" && !player.next) pilot.command(commandOf(Verb.TWIST));
    else pilot.move(1);
  }

  return {
    onward,
    backward,
    tour: () => pilot.command(({ modes }) => (modes.tour === "true" ? commandOf(Verb.SET, "tour=") : opener.value)),
    answer: answerByDigits(pilot),
  };
}

/** @param {(leftwards: boolean) => void} listener */
function onSwipe(listener) {
  let start = 0;
  byId("picture").addEventListener("pointerdown", (event) => (start = event.clientX));
  byId("picture").addEventListener("pointerup", ({ pointerType, clientX }) => {
    if (pointerType === "touch" && Math.abs(clientX - start) > SWIPE_PX) listener(clientX < start);
  });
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

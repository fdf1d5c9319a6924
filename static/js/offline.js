// Entry point of an exported HTML file, which carries its frames with it.

import { hasVerb } from "./commands.js";
import { TRANSPORT_KEYS, startKeys } from "./keys.js";
import { Verb } from "./names.js";
import { startPlayer } from "./player.js";

const stored = [...document.querySelectorAll("script.frame")];
const frameAt = (place) => JSON.parse(stored[Math.min(Math.max(place, 0), stored.length - 1)].textContent);

const source = {
  async frameFor(frame, { move, command }) {
    const { value, first, last } = frame.player;
    const placeOf = (step) => Number(BigInt(step) - BigInt(first));
    if (move) return frameAt(placeOf(value) + move);
    const step = hasVerb(command, Verb.SEEK, Verb.GOTO) && command.match(/^\w+:\s*(\d+|last)\s*$/)?.[1];
    const place = step && placeOf(step === "last" ? last : step);
    if (!stored[place]) throw new Error(`This file holds only steps ${first} to ${last}, as drawn.`);
    return frameAt(place);
  },
};

startKeys(TRANSPORT_KEYS, startPlayer(source, frameAt(0)).actions);

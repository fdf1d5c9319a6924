// Entry point of an exported HTML file, which carries its frames with it.

import { hasVerb } from "./commands.js";
import { TRANSPORT_KEYS, startKeys } from "./keys.js";
import { Verb } from "./names.js";
import { startPlayer } from "./player.js";

/** @import { Frame, FrameSource } from "./types.d.ts" */

const NOWHERE = -1;

const stored = [...document.querySelectorAll("script.frame")];

/** @type {(place: number) => Frame} */
const frameAt = (place) => JSON.parse(stored[Math.min(Math.max(place, 0), stored.length - 1)].textContent);

/** @type {FrameSource} */
const source = {
  async frameFor(frame, { move, command }) {
    const { value, first, last } = frame.player;
    /** @param {string} step */
    const placeOf = (step) => Number(BigInt(step) - BigInt(first));
    if (move) return frameAt(placeOf(value) + move);
    const step = hasVerb(command, Verb.SEEK, Verb.GOTO) && command?.match(/^\w+:\s*(\d+|last)\s*$/)?.[1];
    const place = step ? placeOf(step === "last" ? last : step) : NOWHERE;
    if (!stored[place]) throw new Error(`This file holds only steps ${first} to ${last}, as drawn.`);
    return frameAt(place);
  },
};

startKeys(TRANSPORT_KEYS, startPlayer(source, frameAt(0)).actions);

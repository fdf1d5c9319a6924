// Entry point of an exported HTML file, which carries its frames with it.

import { hasVerb } from "./commands.js";
import { TRANSPORT_KEYS, startKeys } from "./keys.js";
import { Verb } from "./names.js";
import { startPlayer } from "./player.js";
import { frameAt, stored, upright } from "./stored.js";

/** @import { FrameSource } from "./types.d.ts" */

/** @type {FrameSource} */
const source = {
  async frameFor({ query, player: { first, last } }, { move = 0, command }) {
    if (!command) return frameAt(Number(query) + move);
    const step = hasVerb(command, Verb.SEEK, Verb.GOTO) && command.match(/^\w+:\s*(\d+|last)\s*$/)?.[1];
    const place = step === "last" ? stored.length - 1 : stored.findIndex(({ player }) => player.value === step);
    if (place < 0) throw new Error(`This file holds only steps ${first} to ${last}, as drawn.`);
    return frameAt(place);
  },
};

const { pilot, actions } = startPlayer(source, frameAt(0));
startKeys(TRANSPORT_KEYS, actions);
upright.addEventListener("change", () => pilot.redraw());
if (upright.matches) pilot.redraw();

// Entry point of /embed.

import { fittedSpace, keepFitted } from "./fit.js";
import { TRANSPORT_KEYS, startKeys } from "./keys.js";
import { readJson, startPlayer } from "./player.js";
import { prepareRegions } from "./regions.js";
import { ServerSource } from "./server-source.js";

const { autoplay, loop, span } = readJson("options");
const source = new ServerSource("internal/embed-frame", () => ({ ...span, ...fittedSpace() }), prepareRegions);
const { pilot, playback, actions } = startPlayer(source, readJson("first-frame"), loop);
startKeys(TRANSPORT_KEYS, actions);
keepFitted(pilot);
if (autoplay && !matchMedia("(prefers-reduced-motion: reduce)").matches) playback.play(playback.interval);

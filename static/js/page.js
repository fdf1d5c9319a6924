// Entry point of the main page.

import { followAddress } from "./address.js";
import { startCells } from "./cells.js";
import { startChecking } from "./checking.js";
import { startCues } from "./cues.js";
import { startExporting } from "./exporting.js";
import { fittedSpace, keepFitted } from "./fit.js";
import { startForms } from "./forms.js";
import { startGuide } from "./guide.js";
import { startInput } from "./input.js";
import { readJson, startPlayer } from "./player.js";
import { startPresenter } from "./presenter.js";
import { prepareRegions, revealMarked } from "./regions.js";
import { ServerSource } from "./server-source.js";
import { startSharing } from "./sharing.js";
import { startShortcuts } from "./shortcuts.js";

const source = new ServerSource("internal/frame", fittedSpace, prepareRegions);
const { pilot, actions } = startPlayer(source, readJson("first-frame"));
const followLink = followAddress(pilot);
startInput(pilot);
startForms(pilot, followLink);
startCells(pilot);
startChecking(pilot);
pilot.on("frame", startCues());
startExporting(pilot);
startSharing(pilot);
const guide = startGuide(pilot);
startShortcuts(pilot, { ...actions, ...guide, ...startPresenter(pilot, guide) });
document.fonts.ready.then(revealMarked);
keepFitted(pilot);
source.lookAhead(pilot.frame, "next");

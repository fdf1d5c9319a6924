"""The key to the picture. It lists what a mode can show, so it holds still while stepping."""

from math import fsum
from typing import NamedTuple

from webapp.display.scene.geometry import Point
from webapp.display.scene.lettering import width_of
from webapp.display.scene.subjects import looks_ahead
from webapp.model.staging import Part
from webapp.navigation.snapshot import Snapshot

SIZE = 12.5
LINE_HEIGHT = 17
GAP = 12
SYMBOL_WIDTH = 24


class Key(NamedTuple):
    symbol: str
    text: str
    at: Point


def lay_out_legend(
    now: Snapshot, folded: bool, strays: bool, width: float, bottom: float
) -> list[Key]:
    view = now.view
    entries: dict[str, str] = {}
    if any(now.source.tree.parity) and now.shows(Part.PARITY):
        entries |= {"even": "even", "odd": "odd (twisted)"}
    if (
        view.twist is None
        and {Part.TREE, Part.TRIP, Part.BEFORE} <= now.staging.parts
        and not now.staging.rows
    ):
        entries |= {"now": "now", "before": "before", "trip": "up, cross, down"}
    if looks_ahead(now):
        entries["opposite"] = "opposite"
    if folded:
        entries["stub"] = "rows not drawn" if now.staging.rows else "folded"
    if now.source.can.go_wrong and (now.staging.whole or strays):
        entries["stray"] = "not in tree"
    if not now.shows(Part.LEGEND):
        return []
    lines: list[list[tuple[str, float]]] = [[]]
    for symbol, text in entries.items():
        needed = SYMBOL_WIDTH + width_of(text, SIZE) + GAP
        if fsum(used for _, used in lines[-1]) + needed > width:
            lines.append([])
        lines[-1].append((symbol, needed))
    keys = []
    for place, line in enumerate(lines):
        x = (width - fsum(used for _, used in line) + GAP) / 2
        y = bottom - LINE_HEIGHT * (len(lines) - place - 0.5)
        for symbol, used in line:
            keys.append(Key(symbol, entries[symbol], Point(x, y)))
            x += used
    return keys

"""With any number of pebbles, the pile that they come from. It stands over the list of leaves."""

from typing import NamedTuple

from webapp.display.scene.geometry import Point
from webapp.navigation.snapshot import Snapshot

RADIUS, BASE = 6.5, 4  # pebbles on the bottom row
ROW_HEIGHT = 1.75 * RADIUS
NUMBER_GAP, NUMBER_HEIGHT = 5, 14


class Pile(NamedTuple):
    pebbles: int
    x: float
    drawn: list[Point]  # as many as fit
    top: float  # where its number stands

    @property
    def mouth(self) -> Point:
        return Point(self.x, self.top - NUMBER_HEIGHT)


def lay_out_pile(now: Snapshot, x: float, floor: float) -> Pile | None:
    if now.view.k is not None:
        return None
    total = sum(now.view.m)
    base = next((n for n in range(1, BASE) if n * (n + 1) // 2 >= total), BASE)
    places = [
        Point(x + RADIUS * (2 * place + row - base + 1), floor - RADIUS - ROW_HEIGHT * row)
        for row in range(base)
        for place in range(base - row)
    ]
    pebbles = max(total - sum(now.pebbles), 0)
    return Pile(pebbles, x, places[:pebbles], places[-1].y - RADIUS - NUMBER_GAP)

"""Labels for single nodes, each put where it hides the least."""

from collections.abc import Iterable, Sequence
from itertools import product
from math import dist
from typing import NamedTuple

from engine.tree import Node
from webapp.scene.geometry import Point
from webapp.scene.lettering import width_of
from webapp.scene.tree import Grid

SIZE, HEIGHT = 12, 15
RISES = (0.6, 1, 1.5, 2, 2.7, 3.4)  # in label heights
TETHER_COST = 2.5  # square units of a node worth hiding to be one unit closer


class Area(NamedTuple):
    at: Point  # its centre
    width: float
    height: float

    def overlap(self, other: "Area") -> float:
        across = (self.width + other.width) / 2 - abs(self.at.x - other.at.x)
        down = (self.height + other.height) / 2 - abs(self.at.y - other.at.y)
        return min(max(across, 0), self.width, other.width) * max(down, 0)

    def nearest(self, point: Point) -> Point:
        x, y, across, down = *self.at, self.width / 2 - 3, self.height / 2
        return Point(
            min(max(point.x, x - across), x + across), min(max(point.y, y - down), y + down)
        )


class Callout(NamedTuple):
    text: str
    area: Area
    tether: str


def lay_out_callouts(
    grid: Grid, labels: Iterable[tuple[str, Node]], travelled: Sequence[Node]
) -> list[Callout]:
    """The ``travelled`` nodes count several times over, so that they are the last to be hidden."""
    wide = 2 * grid.radius + 4
    taken = [Area(at, 16, 14) for at in grid.points()]
    taken += [Area(grid.at(node), wide, wide) for node in travelled if grid.shows(node.level)] * 8
    callouts = []
    for text, node in labels:
        if grid.shows(node.level):
            area = _best_place(grid, grid.at(node), width_of(text, SIZE) + 10, taken)
            callouts.append(Callout(text, area, f"M{grid.at(node)}L{area.nearest(grid.at(node))}"))
            taken += [area] * 16
    return callouts


def _best_place(grid: Grid, node: Point, width: float, taken: list[Area]) -> Area:
    near = [a for a in taken if abs(a.at.y - node.y) < 80 and abs(a.at.x - node.x) < 2 * width]

    def cost(area: Area) -> float:
        return sum(map(area.overlap, near)) + TETHER_COST * dist(node, area.nearest(node))

    beside, places = width / 2 + grid.radius + 2, []
    for side, way, rise in product((1, -1, 0), (-1, 1), RISES):
        x = min(max(node.x + side * beside, width / 2 + 2), grid.columns.right - width / 2)
        y = min(max(node.y + way * rise * HEIGHT, grid.top + HEIGHT / 2), grid.bottom)
        places.append(Area(Point(x, y), width, HEIGHT))
    return min(places, key=cost)

"""Labels for single nodes, each put where it hides the least."""

from collections.abc import Iterable, Sequence
from itertools import product
from math import dist
from typing import NamedTuple

from engine.tree import Node
from webapp.display.scene.geometry import Point
from webapp.display.scene.lettering import width_of
from webapp.display.scene.nodes import Grid

SIZE, HEIGHT, PADDING = 12, 15, 10
MARGIN = 2  # kept from a node, and from the picture's edge
TETHER_INSET = 3  # so that it ends under the label's rounded corner
LABEL_SIZE = (16, 14)  # of a node that is on neither path
REACH = 60  # beyond twice a label's width, nothing can be in its way
RISES = (0.6, 1, 1.5, 2, 2.7, 3.4)  # in label heights
# How far a label would move to uncover one square unit of each.
NODE, TRAVELLED, CALLOUT = 0.4, 3.5, 1000


class Area(NamedTuple):
    at: Point  # its centre
    width: float
    height: float

    def overlap(self, other: "Area") -> float:
        across = (self.width + other.width) / 2 - abs(self.at.x - other.at.x)
        down = (self.height + other.height) / 2 - abs(self.at.y - other.at.y)
        return min(max(across, 0), self.width, other.width) * max(down, 0)

    def nearest(self, point: Point) -> Point:
        x, y, across, down = *self.at, self.width / 2 - TETHER_INSET, self.height / 2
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
    wide = 2 * (grid.radius + MARGIN)
    worth = {Area(at, *LABEL_SIZE): NODE for at in grid.points()}
    worth |= {Area(grid.at(n), wide, wide): TRAVELLED for n in travelled if grid.shows(n.level)}
    callouts = []
    for text, node in labels:
        if grid.shows(node.level):
            at = grid.at(node)
            area = _best_place(_places(grid, at, width_of(text, SIZE) + PADDING), at, worth)
            callouts.append(Callout(text, area, f"M{at}L{area.nearest(at)}"))
            worth[area] = CALLOUT
    return callouts


def _places(grid: Grid, node: Point, width: float) -> list[Area]:
    beside, places = width / 2 + grid.radius + MARGIN, []
    for side, way, rise in product((1, -1, 0), (-1, 1), RISES):
        x = min(max(node.x + side * beside, width / 2 + MARGIN), grid.columns.right - width / 2)
        y = min(max(node.y + way * rise * HEIGHT, grid.top + HEIGHT / 2), grid.bottom)
        places.append(Area(Point(x, y), width, HEIGHT))
    return places


def _best_place(places: list[Area], node: Point, worth: dict[Area, float]) -> Area:
    reach = Area(node, 2 * places[0].width + REACH, 2 * HEIGHT * (RISES[-1] + 1))
    near = [(area, value) for area, value in worth.items() if reach.overlap(area)]

    def cost(place: Area) -> float:
        y = place.at.y
        level_with = ((a, value) for a, value in near if abs(a.at.y - y) < (a.height + HEIGHT) / 2)
        hidden = sum(value * place.overlap(area) for area, value in level_with)
        return hidden + dist(node, place.nearest(node))

    return min(places, key=cost)

"""Labels for single nodes, each put in the nearest place where it hides no node or tag."""

from collections.abc import Iterator, Mapping, Sequence
from math import dist
from typing import NamedTuple

from webapp.display.scene.geometry import Area, Point
from webapp.display.scene.lettering import width_of

SIZE, HEIGHT, PADDING = 12, 15, 10
MARGIN = 2  # kept from whatever is beside a label
ROW_STEP = 4  # between the heights tried
TETHER_INSET = 3  # so that it ends under the label's rounded corner
HIDDEN_PATH = 70  # how much further a label would go to leave a bold path in view


class Callout(NamedTuple):
    text: str
    area: Area
    tether: str


class Ground(NamedTuple):
    """Where labels may go, and what is there already."""

    bounds: Area
    lane: Area  # one more row, over the tree, which always has some room
    solid: Sequence[Area]  # never covered
    paths: Sequence[Area]  # covered only to stay close


def lay_out_callouts(labels: Mapping[Point, str], ground: Ground) -> list[Callout]:
    """A label that has no place at all is left out."""
    callouts, solid = [], list(ground.solid)
    for node, text in labels.items():
        width = width_of(text, SIZE) + PADDING
        options = (
            _nearest(node, width, ground, [*solid, *ground.paths], 0),
            _nearest(node, width, ground, solid, HIDDEN_PATH),
        )
        if best := min(filter(None, options), default=None):
            area = best[1]
            callouts.append(Callout(text, area, f"M{node}L{area.nearest(node, TETHER_INSET)}"))
            solid.append(area)
    return callouts


def _nearest(
    node: Point, width: float, ground: Ground, obstacles: Sequence[Area], penalty: float
) -> tuple[float, Area] | None:
    """The free place nearest to a node, with its cost."""
    best = None
    for row in sorted(_rows(ground), key=lambda row: abs(row.at.y - node.y)):
        if best and abs(row.at.y - node.y) - HEIGHT / 2 + penalty >= best[0]:
            break
        for left, right in _gaps(row, obstacles):
            if right - left >= width:
                x = min(max(node.x, left + width / 2), right - width / 2)
                area = Area(Point(x, row.at.y), width, HEIGHT)
                found = dist(node, area.nearest(node, 0)) + penalty, area
                best = min(best or found, found)
    return best


def _rows(ground: Ground) -> Iterator[Area]:
    (x, y), width, height = ground.bounds
    yield ground.lane
    for offset in range(0, int(height - HEIGHT) + 1, ROW_STEP):
        yield Area(Point(x, y - (height - HEIGHT) / 2 + offset), width, HEIGHT)


def _gaps(row: Area, obstacles: Sequence[Area]) -> Iterator[tuple[float, float]]:
    """The free stretches of a row, from left to right."""
    (x, y), edge = row.at, row.at.x - row.width / 2
    blocked = (
        (at.x - width / 2 - MARGIN, at.x + width / 2 + MARGIN)
        for at, width, height in obstacles
        if abs(at.y - y) < (height + HEIGHT) / 2
    )
    for left, right in sorted(blocked):
        yield edge, min(left, x + row.width / 2)
        edge = max(edge, right)
    yield edge, x + row.width / 2

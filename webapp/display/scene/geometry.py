"""Points, and the SVG path data that joins them."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import hypot
from typing import NamedTuple

MAX_LEAN, RUN_PER_LEAN = 14, 10  # how far an arch's ends tilt from the vertical
NECK_SHARE = 0.7  # of an arrowhead's length, at which the shaft stops
HEAD = 9


class Point(NamedTuple):
    x: float
    y: float

    def __str__(self) -> str:
        return f"{self.x:.1f},{self.y:.1f}"


class Area(NamedTuple):
    """A rectangle."""

    at: Point  # its centre
    width: float
    height: float

    @staticmethod
    def between(one: Point, other: Point) -> "Area":
        centre = Point((one.x + other.x) / 2, (one.y + other.y) / 2)
        return Area(centre, abs(one.x - other.x), abs(one.y - other.y))

    def overlaps(self, other: "Area") -> bool:
        across, down = abs(self.at.x - other.at.x), abs(self.at.y - other.at.y)
        return 2 * across < self.width + other.width and 2 * down < self.height + other.height

    def distance_to(self, point: Point) -> float:
        x, y = self.nearest(point, 0)
        return hypot(x - point.x, y - point.y)

    def nearest(self, point: Point, inset: float) -> Point:
        x, y, across, down = *self.at, self.width / 2 - inset, self.height / 2
        return Point(
            min(max(point.x, x - across), x + across), min(max(point.y, y - down), y + down)
        )


class Arrow(NamedTuple):
    """Path data for an arrow's two parts. ``kind`` is its CSS class."""

    shaft: str
    head: str
    kind: str = ""


def branch(points: Sequence[Point]) -> str:
    """A smooth line that passes level through each point."""
    parts = [f"M{points[0]}"]
    for start, end in pairwise(points):
        middle = (start.x + end.x) / 2
        if start.y == end.y:
            parts.append(f"H{end.x:.1f}")
        else:
            parts.append(f"C{middle:.1f},{start.y:.1f} {middle:.1f},{end.y:.1f} {end}")
    return "".join(parts)


def along_branch(points: Sequence[Point], pieces: int) -> Iterator[Area]:
    """Small rectangles that together cover the line of ``branch``."""
    shares = [piece / pieces for piece in range(pieces + 1)]
    for start, end in pairwise(points):
        run, rise = end.x - start.x, end.y - start.y
        curve = (
            Point(start.x + run * (1.5 * t * (1 - t) + t**3), start.y + rise * t * t * (3 - 2 * t))
            for t in shares
        )
        yield from (Area.between(*pair) for pair in pairwise(curve))


def arrowhead(tip: Point, behind: Point, size: float) -> str:
    """Path data for a triangle that points from ``behind`` to ``tip``."""
    length = hypot(tip.x - behind.x, tip.y - behind.y) or 1
    dx, dy = (tip.x - behind.x) * size / length, (tip.y - behind.y) * size / length
    corners = (Point(tip.x - dx + dy * side, tip.y - dy - dx * side) for side in (0.5, -0.5))
    return f"M{tip}L{'L'.join(map(str, corners))}Z"


def arch(start: Point, end: Point, top: float, kind: str = "", head: float = HEAD) -> Arrow:
    """An arrow that rises to about ``top`` and comes down on ``end``."""
    lift = (4 * top - (start.y + end.y) / 2) / 3  # a cubic gets three quarters of the way
    lean = max(min((end.x - start.x) / RUN_PER_LEAN, MAX_LEAN), -MAX_LEAN)
    first, second = Point(start.x + lean, lift), Point(end.x - lean, lift)
    reach = min(head * NECK_SHARE / (hypot(end.x - second.x, end.y - second.y) or 1), 1)
    neck = Point(end.x + (second.x - end.x) * reach, end.y + (second.y - end.y) * reach)
    return Arrow(f"M{start}C{first} {second} {neck}", arrowhead(end, second, head), kind)


def spread(
    wanted: Sequence[float], widths: Sequence[float], right: float, limits: Sequence[float] = ()
) -> list[float]:
    """Centres near those wanted, in the same order, with no overlap, between 0 and ``right``.

    With ``limits``, no centre lies right of its own limit.
    """
    centres, edge = [], 0.0
    for centre, width in zip(wanted, widths, strict=True):
        centres.append(max(centre, edge + width / 2))
        edge = centres[-1] + width / 2
    if limits:
        centres = [*map(min, centres, limits)]
    edge = right
    for place in reversed(range(len(centres))):
        centres[place] = min(centres[place], edge - widths[place] / 2)
        edge = centres[place] - widths[place] / 2
    return centres

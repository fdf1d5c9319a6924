"""Which paths stand out, and the trip between them: up, cross, down."""

from typing import NamedTuple

from engine.tracing.events import Cell, Phase
from engine.tree import Path, last_fork
from webapp.display.scene.callouts import Callout, lay_out_callouts
from webapp.display.scene.geometry import Arrow, Point, arrowhead
from webapp.display.scene.nodes import Grid
from webapp.navigation.snapshot import Snapshot

CROSSING_GAP = 4  # between the arrow's tip and the node that it points at
CROSSING_HEAD, CROSSING_NECK = 8, 6
SHORTEST_CROSSING = 12


class Trip(NamedTuple):
    legs: dict[Phase, str]  # path data by phase
    crossing: Arrow | None
    callouts: list[Callout]


class Highlight(NamedTuple):
    step: int | None  # the leaf that the walk is at
    path: Path
    target: Path  # the path whose nodes carry the pivot's and the solution point's marks
    lines: dict[str, str]  # path data by kind: now, before, coming, opposite
    trip: Trip | None = None


def lay_out_highlight(now: Snapshot, grid: Grid) -> Highlight:
    if now.view.twist is not None:
        return Highlight(None, [], [], {})
    if (move := now.move) is None:
        path = grid.path_to(now.view.step)
        return Highlight(now.view.step, path, path, {"now": grid.line(path)})
    old, new = grid.path_to(move.step - 1), grid.path_to(move.step)
    crossed = not now.fine or now.pebbles != move.old
    step, path, other = (move.step, new, old) if crossed else (move.step - 1, old, new)
    fork = grid.shown_above(move.pivot or 1)
    lines = {"now": grid.line(path), "before" if crossed else "coming": grid.line(other, fork)}
    if (opposite := _opposite_step(now, new)) in now.window and opposite is not None:
        lines["opposite"] = grid.line(grid.path_to(opposite))
    trip = _trip(grid, old, new, move.pivot, labelled=now.fine) if move.pivot else None
    return Highlight(step, path, new, lines, trip)


def looks_ahead(now: Snapshot) -> bool:
    """Whether its program works on an opposite path that the tree can show."""
    listing = now.source.listing
    return bool(listing and listing.looking_ahead) and not now.source.can.go_wrong


def _opposite_step(now: Snapshot, new: Path) -> int | None:
    """The leaf that the line just run is preparing for."""
    if now.fine and looks_ahead(now) and now.event.line in now.listing.looking_ahead:
        return new[now.values[Cell("up", now.values[Cell("i")])]].last + 1
    return None


def _trip(grid: Grid, old: Path, new: Path, pivot: int, labelled: bool) -> Trip:
    up_point, landing = max(last_fork(old), pivot), max(last_fork(new), pivot)
    start, end = grid.at(old[pivot]), grid.at(new[pivot])
    legs = {
        Phase.UP: grid.line(old, pivot, up_point),
        Phase.CROSS: f"M{start}L{end}",
        Phase.DOWN: grid.line(new, pivot, landing),
    }
    tail, tip = (
        Point(start.x, start.y + grid.radius),
        Point(end.x, end.y - grid.radius - CROSSING_GAP),
    )
    crossing = Arrow(
        f"M{tail}L{Point(tip.x, tip.y - CROSSING_NECK)}", arrowhead(tip, tail, CROSSING_HEAD)
    )
    labels = [("return ancestor", old[pivot]), ("up-point", old[up_point])]
    if up_point == pivot:
        labels = [("return ancestor, up-point", old[pivot])]
    labels.append(("landing point", new[landing]))
    callouts = lay_out_callouts(grid, labels, [*old, *new]) if labelled else []
    return Trip(legs, crossing if tip.y - tail.y > SHORTEST_CROSSING else None, callouts)

"""Which paths stand out, and the trip between them: up, cross, down."""

from typing import NamedTuple

from engine.tracing.events import Cell
from engine.tree import Node, Path, last_fork
from webapp.scene.geometry import Arrow, Point, arrowhead
from webapp.scene.lettering import width_of
from webapp.scene.tree import Grid
from webapp.snapshot import Snapshot

CALLOUT_SIZE = 12


class Callout(NamedTuple):
    text: str
    at: Point  # its centre
    width: float


class Trip(NamedTuple):
    legs: dict[str, str]  # path data by phase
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


def _opposite_step(now: Snapshot, new: Path) -> int | None:
    """The leaf that lines 15 to 27 are preparing for."""
    repaired = now.view.order == "loopless" and not now.view.printed
    if now.fine and repaired and 15 <= now.event.line <= 27:
        return new[now.values[Cell("up", now.values[Cell("i")])]].last + 1
    return None


def _trip(grid: Grid, old: Path, new: Path, pivot: int, labelled: bool) -> Trip:
    up_point, landing = max(last_fork(old), pivot), max(last_fork(new), pivot)
    start, end = grid.at(old[pivot]), grid.at(new[pivot])
    legs = {
        "up": grid.line(old, pivot, up_point),
        "cross": f"M{start}L{end}",
        "down": grid.line(new, pivot, landing),
    }
    tail, tip = Point(start.x, start.y + grid.radius), Point(end.x, end.y - grid.radius - 4)
    crossing = Arrow(f"M{tail}L{Point(tip.x, tip.y - 6)}", arrowhead(tip, tail, 8))
    labels = [("return ancestor", old[pivot], -1, -1), ("up-point", old[up_point], 1, -1)]
    if up_point == pivot:
        labels = [("return ancestor, up-point", old[pivot], -1, -1)]
    labels.append(("landing point", new[landing], 1, 1))
    callouts = [_callout(grid, *label) for label in labels if grid.shows(label[1].level)]
    return Trip(legs, crossing if tip.y - tail.y > 12 else None, callouts if labelled else [])


def _callout(grid: Grid, text: str, node: Node, side: int, rise: int) -> Callout:
    """Beside the node and between two rows, where only edges pass."""
    at, width = grid.at(node), width_of(text, CALLOUT_SIZE) + 10
    beside = at.x + side * (width / 2 + grid.radius + 1)
    x = min(max(beside, width / 2 + 2), grid.columns.right - width / 2)
    clearance = grid.radius + (2 if x == beside else 12)
    return Callout(text, Point(x, at.y + rise * clearance), width)

"""Which paths stand out, and the trip between them: up, cross, down."""

from typing import NamedTuple

from engine.tracing.events import Cell
from engine.tree import Path, last_fork
from webapp.scene.callouts import Callout, lay_out_callouts
from webapp.scene.geometry import Arrow, Point, arrowhead
from webapp.scene.tree import Grid
from webapp.snapshot import Snapshot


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
    labels = [("return ancestor", old[pivot]), ("up-point", old[up_point])]
    if up_point == pivot:
        labels = [("return ancestor, up-point", old[pivot])]
    labels.append(("landing point", new[landing]))
    callouts = lay_out_callouts(grid, labels, [*old, *new]) if labelled else []
    return Trip(legs, crossing if tip.y - tail.y > 12 else None, callouts)

"""Move through a walk, at the view's grain."""

import re
from dataclasses import replace

from engine.tracing.events import Position
from webapp.errors import InputError
from webapp.reading.combination import FIELD, read_destination
from webapp.reading.numbers import read_step
from webapp.view import View
from webapp.walk import Walk

PRINTED_ROWS_SEARCHED = 100_000


def at_position(view: View, step: int, at: int = 0) -> View:
    return replace(view, step=step, at=at, pick=None, guess=())


def move(view: View, argument: str) -> View:
    if not re.fullmatch(r"-?[0-9]{1,3}", argument):
        raise InputError("do", "A move is a number of steps from −999 to 999.")
    return moved(view, int(argument))


def moved(view: View, by: int) -> View:
    """Stops at either end."""
    if view.twist is not None:
        return replace(view, twist=min(max(view.twist + by, 0), view.last_twist))
    walk = Walk(view)
    if view.grain == "combination" or not walk.can_trace(view.step):
        return at_position(view, walk.nearest_step(view.step + by))
    return at_position(view, *_fine_move(walk, Position(view.step, view.at), by))


def _fine_move(walk: Walk, position: Position, by: int) -> Position:
    step, forwards, left = position.step, by > 0, abs(by)
    while left and step >= 0 and step == walk.nearest_step(step):
        stops = [Position(step, at) for at in _stops(walk, step)]
        ahead = (
            [p for p in stops if p > position]
            if forwards
            else [p for p in stops[::-1] if p < position]
        )
        if taken := ahead[:left]:
            position, left = taken[-1], left - len(taken)
        step += 1 if forwards else -1
    return position


def _stops(walk: Walk, step: int) -> list[int]:
    # A runaway's last trace leads to a row that is never shown.
    if not walk.can_trace(step) or (walk.printed and step == walk.extent(step).last):
        return [0]
    trace = walk.program.trace(step)
    return trace.phase_ends() if walk.view.grain == "phase" else list(range(len(trace.events)))


def seek(view: View, argument: str) -> View:
    """Go to a step, or to the end if that comes first. While twisting, go to a level."""
    walk, step = Walk(view), read_step(argument)
    if view.twist is not None:
        return replace(view, twist=view.last_twist if step is None else step)
    return at_position(view, walk.extent(None).last if step is None else walk.nearest_step(step))


def go_to(view: View, typed: str) -> View:
    view = replace(view, twist=None)
    walk, destination = Walk(view), read_destination(typed, view.boxes, view.k)
    if not isinstance(destination, tuple):
        return at_position(view, walk.checked_step(destination, FIELD))
    if not walk.printed:
        return at_position(view, walk.tree.rank(destination))
    rows = walk.printed.rows_within(walk.nearest_step(PRINTED_ROWS_SEARCHED) + 1)
    step = walk.printed.first_printed(destination, before=rows)
    if step is None:
        raise InputError(FIELD, f"The printed program's first {rows:,} rows do not include that.")
    return at_position(view, step)

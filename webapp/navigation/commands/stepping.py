"""Move through a walk, at the view's grain."""

import re
from dataclasses import replace

from engine.tracing.events import Position
from webapp.model.names import Grain
from webapp.model.view import View
from webapp.reading.destination import FIELD, read_destination
from webapp.reading.numbers import read_step
from webapp.sources.registry import source_of
from webapp.sources.source import Source
from webapp.text.errors import InputError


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
    source = source_of(view)
    if not view.inside_moves or not source.can_trace(view.step):
        return at_position(view, source.nearest_step(view.step + by))
    return at_position(view, *_fine_move(source, view.grain, Position(view.step, view.at), by))


def _fine_move(source: Source, grain: Grain, position: Position, by: int) -> Position:
    step, forwards, left = position.step, by > 0, abs(by)
    while left and step >= 0 and step == source.nearest_step(step):
        stops = [Position(step, at) for at in _stops(source, grain, step)]
        ahead = (
            [p for p in stops if p > position]
            if forwards
            else [p for p in stops[::-1] if p < position]
        )
        if taken := ahead[:left]:
            position, left = taken[-1], left - len(taken)
        step += 1 if forwards else -1
    return position


def _stops(source: Source, grain: Grain, step: int) -> list[int]:
    # A runaway's last trace leads to a row that is never shown.
    if not source.can_trace(step) or (source.can.go_wrong and step == source.extent(step).last):
        return [0]
    trace = source.program.trace(step)
    return trace.phase_ends() if grain == Grain.PHASE else list(range(len(trace.events)))


def seek(view: View, argument: str) -> View:
    """Go to a step, or to the end if that comes first. While twisting, go to a level."""
    source, step = source_of(view), read_step(argument)
    if view.twist is not None:
        return replace(view, twist=view.last_twist if step is None else step)
    return at_position(
        view, source.extent(None).last if step is None else source.nearest_step(step)
    )


def go_to(view: View, typed: str) -> View:
    view = replace(view, twist=None)
    source, destination = source_of(view), read_destination(typed, view.boxes, view.k)
    if not isinstance(destination, tuple):
        return at_position(view, source.checked_step(destination, FIELD))
    return at_position(view, source.step_of(destination, FIELD))

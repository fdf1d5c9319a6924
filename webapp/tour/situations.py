"""Find the moments that the tour talks about, by searching real runs."""

from collections.abc import Callable
from dataclasses import replace
from itertools import pairwise

from engine.tracing.events import Cell, Event, Position, Values
from engine.tree import last_fork, vector_of
from webapp.move import Move
from webapp.walk import Walk


def _moves(walk: Walk) -> list[Move]:
    pairs = pairwise(walk.rows(range(walk.tree.count)))
    return [Move(step, old, new) for step, (old, new) in enumerate(pairs, 1)]


def before_biggest_jump(walk: Walk) -> Position:
    return Position(max(_moves(walk), key=lambda move: move.pebbles).step - 1, 0)


def before_orders_part(walk: Walk) -> Position:
    one, other = (walk.tree.arranged(order) for order in ("loopless", "recursive"))
    steps = range(walk.tree.count)
    parted = (s for s in steps if vector_of(one.path(s)) != vector_of(other.path(s)))
    return Position(next(parted) - 1, 0)


def whole_trip(walk: Walk) -> Position:
    """The move with the longest climb and descent."""

    def shorter_leg(move: Move) -> int:
        forks = map(last_fork, walk.tree.paths(range(move.step - 1, move.step + 1)))
        return min(forks) - (move.pivot or 0)

    return Position(max(_moves(walk), key=shorter_leg).step - 1, 0)


def first_fault(walk: Walk) -> Position:
    assert walk.printed
    return Position(walk.printed.first_fault(walk.tree.count) or 0, 0)


def _hits(walk: Walk, line: int, test: Callable[[Event, Values], bool]) -> list[Position]:
    return [
        Position(step, at)
        for step, trace in enumerate(map(walk.program.trace, range(walk.tree.count)))
        for at, event in enumerate(trace.events)
        if event.line == line and event.writes and test(event, trace.values_after(at))
    ]


def _telling(
    line: int, also: Callable[[Event], bool] = lambda _: True
) -> Callable[[Walk], Position]:
    """The first time that a line changes a value that matters."""

    def matters(event: Event, _: Values) -> bool:
        cell, old, new = event.writes[0]
        return bool(cell.level) and old != new and also(event)

    return lambda walk: _hits(walk, line, matters)[0]


figure_3 = _telling(18, also=lambda event: any(cell.name == "solve" for cell in event.reads))
figure_4 = _telling(33)
figure_5 = _telling(24)
figure_6 = _telling(25)
figure_7 = _telling(26)


def stale_up1(walk: Walk) -> Position:
    """The climb whose leftover ``up1`` goes on to spoil ``down``."""

    def leaves_stale(_: Event, after: Values) -> bool:
        level = after[Cell("ii")]
        return after[Cell("up1", level)] not in (0, level)

    programs = walk.program, Walk(replace(walk.view, variant="repaired")).program
    for spoiled in range(walk.tree.count):
        printed, repaired = (program.memory_at(spoiled).arrays["down"] for program in programs)
        if printed[1:] != repaired[1:]:
            break
    return max(hit for hit in _hits(walk, 31, leaves_stale) if hit.step < spoiled - 1)

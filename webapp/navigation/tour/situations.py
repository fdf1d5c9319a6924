"""Find the moments that the tour talks about, by searching real runs."""

from collections.abc import Callable
from itertools import pairwise

from engine.orders.loopless import LOOPLESS
from engine.orders.recursive import RECURSIVE
from engine.tracing.events import Cell, Event, Position, Values
from engine.tracing.programs.paper import Line
from engine.tree import last_fork, vector_of
from webapp.model.move import Move
from webapp.navigation.liveness import liveness_of
from webapp.sources.source import Source
from webapp.sources.tree import right_rows_for


def _moves(source: Source) -> list[Move]:
    pairs = pairwise(source.rows(range(source.tree.count)))
    return [Move(step, old, new) for step, (old, new) in enumerate(pairs, 1)]


def before_biggest_jump(source: Source) -> Position:
    return Position(max(_moves(source), key=lambda move: move.pebbles).step - 1, 0)


def before_orders_part(source: Source) -> Position:
    one, other = (source.tree.arranged(order.parity) for order in (LOOPLESS, RECURSIVE))
    steps = range(source.tree.count)
    parted = (s for s in steps if vector_of(one.path(s)) != vector_of(other.path(s)))
    return Position(next(parted) - 1, 0)


def whole_trip(source: Source) -> Position:
    """The move with the longest climb and descent."""

    def shorter_leg(move: Move) -> int:
        forks = map(last_fork, source.tree.paths(range(move.step - 1, move.step + 1)))
        return min(forks) - (move.pivot or 0)

    return Position(max(_moves(source), key=shorter_leg).step - 1, 0)


def first_fault(source: Source) -> Position:
    return Position(source.first_fault() or 0, 0)


def _hits(source: Source, line: int, test: Callable[[Event, Values], bool]) -> list[Position]:
    return [
        Position(step, at)
        for step, trace in enumerate(map(source.program.trace, range(source.tree.count)))
        for at, event in enumerate(trace.events)
        if event.line == line and event.writes and test(event, trace.values_after(at))
    ]


def _telling(
    line: int, also: Callable[[Event], bool] = lambda _: True
) -> Callable[[Source], Position]:
    """The first time that a line changes a cell to a value that will be used."""

    def changes(event: Event, _: Values) -> bool:
        return event.writes[0].old != event.writes[0].new and also(event)

    def is_used(source: Source, hit: Position) -> bool:
        cell = source.program.trace(hit.step).event(hit.at).writes[0].cell
        return not liveness_of(source, *hit).is_dead(cell)

    return lambda source: next(hit for hit in _hits(source, line, changes) if is_used(source, hit))


figure_3 = _telling(
    Line.PREPARE_SOLVE, also=lambda event: any(cell.name == "solve" for cell in event.reads)
)
figure_4 = _telling(Line.LEND_SOLVE)
figure_5 = _telling(Line.CASE_1)
figure_6 = _telling(Line.CASE_2)
figure_7 = _telling(Line.CASE_3)


def stale_up1(source: Source) -> Position:
    """The climb whose leftover ``up1`` goes on to spoil ``down``."""

    def leaves_stale(_: Event, after: Values) -> bool:
        level = after[Cell("ii")]
        return after[Cell("up1", level)] not in (0, level)

    programs = source.program, right_rows_for(source).program
    for spoiled in range(source.tree.count):
        printed, repaired = (vars(program.memory_at(spoiled))["down"] for program in programs)
        if printed[1:] != repaired[1:]:
            break
    return max(hit for hit in _hits(source, Line.GO_UP, leaves_stale) if hit.step < spoiled - 1)

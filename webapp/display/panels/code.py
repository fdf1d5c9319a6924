"""The Code panel: the listing, the variables and the call stack at one moment."""

from typing import NamedTuple

from engine.tracing.events import Cell, Event, Phase, Values
from engine.tracing.listing import Listing
from engine.tracing.programs.recursion import LOCALS, Line
from webapp.display.panels.variables import Table, tabulate
from webapp.display.scene.marks import roles_of
from webapp.display.words.commentaries import OUTLINE, Commentary, commentary_on
from webapp.display.words.values import value_text
from webapp.model.names import Grain
from webapp.navigation.snapshot import Snapshot
from webapp.sources.registry import SOURCES
from webapp.sources.source import Source

STACK_SHOWN = 8


class CodePanel(NamedTuple):
    listing: Listing
    commentary: Commentary
    variants: list[type[Source]]  # the programs that can stand in for this one
    outline: dict[Phase, str]
    line: int
    phase: str
    ran: set[int]  # the lines behind the marks in the table
    table: Table
    heads: dict[int, str]  # the marks on the table's levels
    reads: list[tuple[Cell, str]]  # of the current line, to follow backwards
    selected: str | None
    stack: list[str]
    calls_hidden: int


def build(now: Snapshot, levels: list[int]) -> CodePanel | None:
    if not now.traceable:
        return None
    view, listing = now.view, now.listing
    events, values = _just_run(now), _visible_values(now)
    old = {write.cell: write.old for event in reversed(events) for write in reversed(event.writes)}
    by_line = view.grain == Grain.LINE
    reads = now.event.reads if by_line else {}
    states = {
        "read": reads,
        "written": [cell for cell in old if by_line or old[cell] != values.get(cell, old[cell])],
        "watched": view.watches,
        "selected": [view.cell] if view.cell else [],
    }
    touched = [*reads, *(old if by_line else ()), *states["selected"], *view.watches]
    i, roles = values[Cell("i")], roles_of(now)
    stack = [_call(now, level) for level in range(i, 0, -1)] if listing.recursive else []
    sentinels = [] if listing.recursive else [0]
    return CodePanel(
        listing,
        commentary_on(now.source.program),
        [kind for kind in SOURCES.values() if kind.follows(view.order)],
        OUTLINE,
        now.event.line,
        now.event.phase,
        {event.line for event in (now.trace.events[: view.at] if by_line else events)},
        tabulate(
            now.source.program,
            values,
            [
                *sentinels,
                *levels,
                *(c.level for c in touched if c.level is not None and c.level <= view.n),
            ],
            states,
            old,
        ),
        roles | {i: f"{roles.get(i, '')} here"},
        [(cell, value_text(cell, value)) for cell, value in reads.items()],
        value_text(view.cell, values.get(view.cell)) if view.cell else None,
        stack[:STACK_SHOWN],
        max(len(stack) - STACK_SHOWN, 0),
    )


def _just_run(now: Snapshot) -> list[Event]:
    """The events since the position before this one, at the view's grain."""
    view = now.view
    if view.grain == Grain.LINE:
        return [now.event]
    if view.at:
        start = max(end for end in now.trace.phase_ends() if end < view.at)
        return now.trace.events[start + 1 : view.at + 1]
    if view.step == 0:
        return []
    before = now.source.program.trace(view.step - 1)
    return before.events[before.phase_ends()[-1] + 1 if now.fine else 0 :]


def _visible_values(now: Snapshot) -> Values:
    """A recursion's locals exist only while their call is on the stack."""
    if not now.listing.recursive:
        return now.values
    i, event = now.values[Cell("i")], now.event
    unset: tuple[str, ...] = ()
    if event.phase == Phase.DOWN:  # a fresh call sets lower, upper and j on the next three lines
        unset = LOCALS[1 if event.depth < i else event.line - Line.OUTPUT + 1 :]
    return {
        cell: value
        for cell, value in now.values.items()
        if cell.level is None
        or cell.name not in LOCALS
        or cell.level < i
        or (cell.level == i and cell.name not in unset)
    }


def _call(now: Snapshot, level: int) -> str:
    return f"mset({level}, {now.values[Cell('k', level)]})"

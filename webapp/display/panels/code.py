"""The Code panel: the listing, the variables and the call stack at one moment."""

from typing import NamedTuple

from engine.tracing.events import Cell, Event, Phase, Values
from engine.tracing.listing import Listing
from engine.tracing.programs.recursion import LOCALS, Line
from webapp.display.panels.space import Space
from webapp.display.panels.variables import Marks, Table, levels_that_fit, outwards_from, tabulate
from webapp.display.scene.marks import roles_of
from webapp.display.words.commentaries import OUTLINE, Commentary, commentary_on
from webapp.display.words.narration import cell_said
from webapp.display.words.values import value_text
from webapp.model.names import Grain
from webapp.navigation.snapshot import Snapshot
from webapp.sources.registry import CHOICES
from webapp.sources.source import Source

STACK_SHOWN = 8
COLUMN_REMS = 1.95
OPENED = 3  # levels shown of a fold that was clicked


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
    selected: str | None  # the selected cell's value
    selected_means: str
    watched: list[tuple[Cell, str]]
    stack: list[str]
    calls_hidden: int


def build(now: Snapshot, space: Space) -> CodePanel:
    view, program, by_line = now.view, now.source.program, now.view.grain == Grain.LINE
    events, values = _just_run(now), _visible_values(now)
    old = {write.cell: write.old for event in reversed(events) for write in reversed(event.writes)}
    reads = now.event.reads if by_line and now.staging.whole else {}
    states = {
        "read": reads,
        "written": {cell for cell in old if by_line or old[cell] != values.get(cell, old[cell])},
        "watched": view.watches,
        "selected": [view.cell] if view.cell else [],
    }
    i, roles = values.get(Cell("i")), roles_of(now)
    marks = Marks(states, now.liveness, old, roles)
    levels = levels_that_fit(view.n, values, marks, _wanted(now), space.table_rems, COLUMN_REMS)
    levels = levels if now.staging.whole else [*range(1, view.n + 1)]
    calls = range(i or 0, 0, -1) if now.listing.recursive else range(0)
    earlier = range(min(view.at, 0) and now.trace.places.start, view.at)
    return CodePanel(
        now.listing,
        commentary_on(program),
        [kind for kind in CHOICES.values() if kind.follows(view.order, view.k is None)],
        OUTLINE,
        now.event.line,
        now.event.phase,
        {event.line for event in (map(now.trace.event, earlier) if by_line else events)},
        _only(tabulate(program, values, marks, levels), now.staging.cells),
        roles | ({} if i is None else {i: f"{roles.get(i, '')} here"}),
        [(cell, value_text(cell, value)) for cell, value in reads.items()],
        value_text(view.cell, values.get(view.cell)) if view.cell else None,
        cell_said(now).text,
        [(cell, value_text(cell, values.get(cell))) for cell in view.watches],
        [_call(now, level) for level in calls[:STACK_SHOWN]],
        max(len(calls) - STACK_SHOWN, 0),
    )


def _only(table: Table, names: tuple[str, ...]) -> Table:
    return table._replace(arrays={name: table.arrays[name] for name in names}) if names else table


def _wanted(now: Snapshot) -> list[int]:
    """The table's levels, the most telling first. The whole move's make it hold still."""
    view, i = now.view, now.values.get(Cell("i"), now.trace.start[Cell("i")])
    line, move = ([now.event] if view.at >= 0 else []), now.trace.events

    def touched(events: list[Event]) -> list[Cell]:
        written = [write.cell for event in events for write in event.writes]
        return [*written, *(cell for event in events for cell in event.reads)]

    cells = [view.cell, Cell("i", i), *touched(line)[:1], *view.watches, *touched(line)]
    opened = outwards_from(view.focus, view.n)[:OPENED] if view.focus else ()
    later = [*sorted(now.liveness.wrong, key=str), *touched(move if now.fine else [])]
    return [
        *(cell.level for cell in cells if cell and cell.level is not None),
        *opened,
        *roles_of(now),
        *(cell.level for cell in later if cell.level),
        *outwards_from(i, view.n),
        *([] if now.listing.recursive else [0]),
    ]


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

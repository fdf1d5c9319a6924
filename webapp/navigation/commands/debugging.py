"""The debugger's commands: breakpoints, watchpoints, and searches through time."""

from dataclasses import replace
from typing import TypeVar

from engine.tracing import search
from engine.tracing.events import Cell, Position
from webapp.model.names import Grain, Panel, Verb, setting
from webapp.model.view import View, query_of
from webapp.navigation.commands.outcome import Outcome
from webapp.navigation.commands.stepping import at_position, moved
from webapp.navigation.examples import FAULTY
from webapp.navigation.query import read_arrows, read_cell, read_line, read_watches
from webapp.navigation.snapshot import Snapshot
from webapp.sources.registry import source_of
from webapp.text import limits
from webapp.text.errors import InputError
from webapp.text.formats import brief, counted

T = TypeVar("T")


def _toggled(chosen: tuple[T, ...], item: T) -> tuple[T, ...]:
    return tuple(x for x in chosen if x != item) if item in chosen else (*chosen, item)


def toggle_breakpoint(view: View, argument: str) -> View:
    """With no line given, the current one."""
    line = read_line(argument, view) if argument else _traced(view).event.line
    return replace(view, breaks=tuple(sorted(_toggled(view.breaks, line))))


def toggle_watch(view: View, argument: str) -> View:
    cells = _toggled(view.watches, read_cell(argument, view, "watches"))
    return replace(view, watches=read_watches([str(cell) for cell in cells], view))


def toggle_arrows(view: View, argument: str) -> View:
    return replace(view, arrows=read_arrows(_toggled(view.arrows, argument)))


def _traced(view: View) -> Snapshot:
    now = Snapshot(view)
    if not now.source.can.trace:
        raise InputError("do", "No program makes these rows, so there are no lines to run.")
    if not now.traceable:
        limit = f"the first {limits.REPLAYED_STEPS:,} steps"
        raise InputError("do", f"Algorithm 2's arrays are replayed only for {limit}.")
    return now


def _on_line(view: View, position: Position) -> View:
    view = replace(view, grain=Grain.LINE, panel=Panel.CODE, twist=None, score=())
    return at_position(view, *position)


def step_over(view: View, _: str) -> View:
    """Run the block or call that starts here without stopping inside it."""
    return _next_at_depth(now := _traced(view), now.event.depth)


def step_out(view: View, _: str) -> View:
    return _next_at_depth(now := _traced(view), now.event.depth - 1)


def _next_at_depth(now: Snapshot, depth: int) -> View:
    view, events = now.view, now.trace.events
    later = [at for at in range(view.at + 1, len(events)) if events[at].depth <= depth]
    if later:
        return _on_line(view, Position(view.step, later[0]))
    if not now.listing.recursive or view.step == now.extent.last:
        return moved(_on_line(view, Position(view.step, len(events) - 1)), 1)
    # The call returns after its subtree's last leaf, however far away that is.
    step = now.source.tree.path(view.step + 1)[min(depth, view.n)].last
    events = now.source.program.trace(step).events
    back = (at for at, event in enumerate(events) if event.depth <= depth)
    return _on_line(view, Position(step, next(back, len(events) - 1)))


def run_forwards(view: View, _: str) -> Outcome:
    now = _traced(view)
    last = now.extent.last
    if not now.source.can_trace(last):
        last = limits.REPLAYED_STEPS - 1
    elif not now.source.can.seek:
        last = now.source.nearest_step(view.step + limits.SEARCHED_ROWS)
    found, reached = _stops_of(now).forwards(Position(view.step, now.view.at), last)
    if found:
        return Outcome(_on_line(view, found))
    if reached == now.extent.last:
        return Outcome(view, "No breakpoint or watchpoint is hit between here and the end.")
    return _gave_up(view, "No breakpoint or watchpoint is hit", reached)


def run_backwards(view: View, _: str) -> Outcome:
    now = _traced(view)
    found, reached = _stops_of(now).backwards(Position(view.step, now.view.at))
    if found:
        return Outcome(_on_line(view, found))
    if reached == 0:
        return Outcome(view, "No breakpoint or watchpoint is hit between the start and here.")
    return _gave_up(view, "No breakpoint or watchpoint is hit", reached)


def _stops_of(now: Snapshot) -> search.Search:
    if not (now.view.breaks or now.view.watches):
        raise InputError("do", "Set a breakpoint first, by clicking a line, or watch a variable.")
    return search.Search(
        now.source.program, frozenset(now.view.breaks), frozenset(now.view.watches)
    )


def last_writer(view: View, argument: str) -> Outcome:
    """Go to the last line before the current one that wrote a cell."""
    cell = read_cell(argument, view, "cell")
    return _last_writer(view, cell, Position(view.step, _traced(view).view.at))


def last_writer_before_move(view: View, argument: str) -> Outcome:
    """The same, from where the move into this step set out."""
    _traced(view)
    return _last_writer(view, read_cell(argument, view, "cell"), Position(max(view.step - 1, 0), 0))


def _last_writer(view: View, cell: Cell, origin: Position) -> Outcome:
    program = source_of(view).program
    found, reached = search.Search(program, frozenset(), frozenset({cell})).backwards(origin)
    if found:
        there = _on_line(replace(view, cell=cell), found)
        if missed := program.omission(cell, found, origin):
            notice = (
                f"This was the last write. Line {missed.line} should then have reset {cell} and "
                "did not, so the value went stale. That is the bug."
            )
            return Outcome(there, notice, (f"Go to line {missed.line}", setting(at=missed.at)))
        return Outcome(there)
    if reached == 0:
        return Outcome(view, f"No earlier line wrote {cell}: it was as the set-up left it.")
    return _gave_up(view, f"No line wrote {cell}", reached)


def _gave_up(view: View, finding: str, reached: int) -> Outcome:
    steps = counted(abs(reached - view.step), "step")
    notice = f"{finding} within {steps} of here, where the search stopped."
    return Outcome(view, notice, (f"Go on from step {brief(reached)}", Verb.SEEK(reached)))


def first_fault(view: View, _: str) -> Outcome:
    source = source_of(view)
    if not source.can.go_wrong:
        raise InputError("variant", "These are the tree's own rows, so they have no faults.")
    if (step := source.first_fault()) is not None:
        there = replace(view, grain=Grain.COMBINATION, panel=Panel.FAULTS)
        return Outcome(at_position(there, step))
    offer = ("Try an input that fails", Verb.INPUT(query_of(FAULTY | {"theme": view.theme})))
    if source.tree.count < limits.SEARCHED_ROWS:
        return Outcome(view, f"{source.subject} gets every row of this input right.", offer)
    return Outcome(view, f"There is no fault in the first {limits.SEARCHED_ROWS:,} rows.", offer)

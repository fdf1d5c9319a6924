"""The debugger's commands: breakpoints, watchpoints, and searches through time."""

from dataclasses import replace
from typing import TypeVar

from engine.tracing import search
from engine.tracing.events import Cell, Position
from webapp import limits
from webapp.commands.outcome import Outcome
from webapp.commands.stepping import PRINTED_ROWS_SEARCHED, at_position, moved
from webapp.errors import InputError
from webapp.examples import FAULTY
from webapp.reading.query import read_arrows, read_cell, read_line, read_watches
from webapp.snapshot import Snapshot
from webapp.view import View, query_of
from webapp.walk import Walk
from webapp.words.numbers import brief, counted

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
    if not now.traceable:
        limit = f"the first {limits.REPLAYED_STEPS:,} steps"
        raise InputError("do", f"Algorithm 2's arrays are replayed only for {limit}.")
    return now


def _on_line(view: View, position: Position) -> View:
    view = replace(view, grain="line", panel="code", twist=None, score=())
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
    if view.order == "loopless" or view.step == now.extent.last:
        return moved(_on_line(view, Position(view.step, len(events) - 1)), 1)
    # The call returns after its subtree's last leaf, however far away that is.
    step = now.walk.tree.path(view.step + 1)[min(depth, view.n)].last
    events = now.walk.program.trace(step).events
    back = (at for at, event in enumerate(events) if event.depth <= depth)
    return _on_line(view, Position(step, next(back, len(events) - 1)))


def run_forwards(view: View, _: str) -> Outcome:
    now = _traced(view)
    last = now.extent.last
    if not now.walk.can_trace(last):
        last = limits.REPLAYED_STEPS - 1
    elif view.printed:
        last = now.walk.nearest_step(view.step + PRINTED_ROWS_SEARCHED)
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
    return search.Search(now.walk.program, frozenset(now.view.breaks), frozenset(now.view.watches))


def last_writer(view: View, argument: str) -> Outcome:
    """Go to the last line before the current one that wrote a cell."""
    cell = read_cell(argument, view, "cell")
    return _last_writer(view, cell, Position(view.step, _traced(view).view.at))


def last_writer_before_move(view: View, argument: str) -> Outcome:
    """The same, from where the move into this step set out."""
    _traced(view)
    return _last_writer(view, read_cell(argument, view, "cell"), Position(max(view.step - 1, 0), 0))


def _last_writer(view: View, cell: Cell, origin: Position) -> Outcome:
    hunt = search.Search(Walk(view).program, frozenset(), frozenset({cell}))
    found, reached = hunt.backwards(origin)
    if found:
        there = _on_line(replace(view, cell=cell), found)
        if at := _missed_reset(there, cell, origin):
            notice = (
                f"This was the last write. Line 31 should then have reset {cell} and did not, "
                "so the value went stale. That is the bug."
            )
            return Outcome(there, notice, ("Go to line 31", f"set:at={at}"))
        return Outcome(there)
    if reached == 0:
        return Outcome(view, f"No earlier line wrote {cell}: it was as the set-up left it.")
    return _gave_up(view, f"No line wrote {cell}", reached)


def _missed_reset(view: View, cell: Cell, before: Position) -> int | None:
    """The printed program's bug is a write that is missing, which no search for writes finds."""
    if not (view.printed and cell.name == "up1"):
        return None
    trace = Snapshot(view).trace
    for at, event in enumerate(trace.events):
        if event.line == 31 and (view.step, at) <= before:
            values = trace.values_after(at)
            return at if values[Cell("ii")] == cell.level != values[cell] else None
    return None


def _gave_up(view: View, finding: str, reached: int) -> Outcome:
    steps = counted(abs(reached - view.step), "step")
    notice = f"{finding} within {steps} of here, where the search stopped."
    return Outcome(view, notice, (f"Go on from step {brief(reached)}", f"seek:{reached}"))


def first_fault(view: View, _: str) -> Outcome:
    walk = Walk(view)
    if not walk.printed:
        raise InputError("variant", "Only the printed program has faults to find.")
    step = walk.printed.first_fault(PRINTED_ROWS_SEARCHED)
    if step is not None:
        return Outcome(at_position(replace(view, grain="combination", panel="faults"), step))
    offer = ("Try an input that fails", f"input:{query_of(FAULTY | {'theme': view.theme})}")
    if walk.tree.count < PRINTED_ROWS_SEARCHED:
        return Outcome(view, "The printed program gets every row of this input right.", offer)
    return Outcome(view, f"There is no fault in the first {PRINTED_ROWS_SEARCHED:,} rows.", offer)

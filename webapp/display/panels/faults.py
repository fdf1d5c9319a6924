"""The Faults panel: the checks on a row, and its program's state beside the repaired one's."""

from typing import NamedTuple

from engine.checking import Kind
from engine.tracing.events import Values
from webapp.display.panels.variables import Table, tabulate
from webapp.display.words.verdicts import explain_fault
from webapp.navigation.snapshot import Snapshot
from webapp.sources.source import Source
from webapp.sources.tree import right_rows_for
from webapp.text.formats import spaced

CHECKS = {
    "new": (Kind.REPEATED,),
    "fits the boxes": (Kind.OVER_FULL, Kind.NEGATIVE),
    "right sum": (Kind.WRONG_SUM,),
    "adjacent": (Kind.NOT_ADJACENT,),
    "no early end": (Kind.ENDED_EARLY,),
}


class Side(NamedTuple):
    title: str
    row: str
    table: Table


class FaultsPanel(NamedTuple):
    checks: dict[str, str | None]  # with the reason, if it fails
    step: int  # whose states are compared: the one that this row's move set out from
    suspect: Side | None  # None for rows that no program of ours made
    right: Side | None  # None once the right program has finished


def build(now: Snapshot, levels: list[int]) -> FaultsPanel:
    checks = {
        name: next((explain_fault(fault) for fault in now.faults if fault.kind in kinds), None)
        for name, kinds in CHECKS.items()
    }
    suspect, right, step = now.source, right_rows_for(now.source), max(now.view.step - 1, 0)
    states = {source: _state(source, step) for source in (suspect, right)}
    differs = [cell for cell, value in states[right].items() if states[suspect].get(cell) != value]

    def side(source: Source) -> Side | None:
        if not states[source]:
            return None
        ended = now.view.step > source.extent(now.view.step).last
        row = "nothing" if ended else spaced(next(source.stream(now.view.step)))
        marks = {"differs": differs if states[suspect] else []}
        return Side(source.title, row, tabulate(source.program, states[source], levels, marks, {}))

    return FaultsPanel(checks, step, side(suspect), side(right))


def _state(source: Source, step: int) -> Values:
    """Empty where there is no program, or it has finished."""
    if not source.can.trace or step > source.extent(step).last:
        return {}
    return source.program.values(source.program.memory_at(step))

"""The Faults panel: the checks on a row, and how it compares with the right one."""

from typing import NamedTuple

from engine.checking import Fault, Kind
from engine.tracing.events import Cell, Values
from webapp.display.panels.comparison import Comparison, compare
from webapp.display.panels.space import Space
from webapp.display.panels.variables import Marks, Table, levels_that_fit, outwards_from, tabulate
from webapp.display.words.report import Wording, word_report
from webapp.display.words.verdicts import explain_fault
from webapp.navigation.liveness import Liveness, liveness_at_output
from webapp.navigation.snapshot import Snapshot
from webapp.sources.source import Source
from webapp.sources.tree import right_rows_for
from webapp.text.formats import spaced

COLUMN_REMS = 1.5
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
    suspect: Side | None = None  # None for rows that no program of ours made
    right: Side | None = None  # None once the right program has finished
    report: Wording | None = None  # on a user's listing
    comparison: Comparison | None = None


def build(now: Snapshot, space: Space) -> FaultsPanel:
    checks = {
        name: next((explain_fault(fault) for fault in now.faults if fault.kind in kinds), None)
        for name, kinds in CHECKS.items()
    }
    if now.source.jumps and not checks["adjacent"]:
        del checks["adjacent"]
    if Fault(Kind.OUT_OF_ORDER) in now.faults:
        checks["in order"] = explain_fault(Fault(Kind.OUT_OF_ORDER))
    step = now.move.step - 1 if now.move else now.view.step
    if checked := now.source.checked:
        words = word_report(checked, now.view.boxes)
        comparison = compare(now, checked.report, space.table_rems, COLUMN_REMS)
        return FaultsPanel(checks, step, report=words, comparison=comparison)
    shown = step + bool(now.move)
    suspect, right = now.source, right_rows_for(now.source)
    states = {source: _state(source, step) for source in (suspect, right)}
    if not states[suspect]:
        return FaultsPanel(checks, step)
    liveness = liveness_at_output(suspect, step, states[suspect])
    if not liveness.standings:  # no invariant applies, so any difference may matter
        theirs = states[right].items()
        liveness = Liveness({}, frozenset(c for c, x in theirs if states[suspect].get(c) != x))
    marks, i = Marks({}, liveness), states[suspect][Cell("i")]
    wrong = sorted(cell.level for cell in liveness.wrong if cell.level)
    wanted = [i, *wrong, *outwards_from(i, now.view.n)]
    levels = levels_that_fit(
        now.view.n, states[suspect], marks, wanted, space.table_rems, COLUMN_REMS
    )

    def side(source: Source) -> Side | None:
        if not states[source]:
            return None
        row = "nothing" if shown > source.extent(shown).last else spaced(next(source.stream(shown)))
        return Side(source.title, row, tabulate(source.program, states[source], marks, levels))

    return FaultsPanel(checks, step, side(suspect), side(right))


def _state(source: Source, step: int) -> Values:
    """Empty where there is no program, or it has finished."""
    if not source.can.trace or step > source.extent(step).last:
        return {}
    return source.program.values(source.program.memory_at(step))

"""The Faults panel: the printed program's checks, and its state beside the repaired one's."""

from dataclasses import replace
from typing import NamedTuple

from engine.tracing.events import Cell, Values
from webapp.panels.variables import Table, tabulate
from webapp.snapshot import Snapshot
from webapp.walk import Walk
from webapp.words.boxes import spaced
from webapp.words.faults import explain_fault
from webapp.words.listings import PRINTED

CHECKS = {
    "new": ("repeated",),
    "fits the boxes": ("over-full", "negative"),
    "right sum": ("wrong sum",),
    "adjacent": ("not adjacent",),
    "no early end": ("ended early",),
}


class Side(NamedTuple):
    row: str
    table: Table


class FaultsPanel(NamedTuple):
    checks: dict[str, str | None]  # with the reason, if it fails
    step: int  # whose states are compared: the one that this row's move set out from
    printed: Side
    repaired: Side | None


def build(now: Snapshot, levels: list[int]) -> FaultsPanel:
    view = now.view
    checks = {
        name: next((explain_fault(fault) for fault in now.faults if fault.kind in kinds), None)
        for name, kinds in CHECKS.items()
    }
    step = max(view.step - 1, 0)
    printed = _state(now.walk, step)
    right = Walk(replace(view, variant="repaired"))
    repaired = _state(right, step) if step < right.tree.count else None
    differs = [cell for cell, value in (repaired or {}).items() if printed[cell] != value]

    def side(row: str, values: Values) -> Side:
        return Side(row, tabulate(PRINTED, values, levels, {"differs": differs}, {}))

    right_rows = right.rows(range(view.step, min(view.step + 1, right.tree.count)))
    right_row = spaced(right_rows[0]) if right_rows else "nothing"
    return FaultsPanel(
        checks,
        step,
        side(spaced(now.vector), printed),
        side(right_row, repaired) if repaired else None,
    )


def _state(walk: Walk, step: int) -> dict[Cell, int]:
    return walk.program.values(walk.program.memory_at(step))

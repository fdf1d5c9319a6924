"""Every panel's title, and what works out its content."""

from collections.abc import Callable
from typing import NamedTuple

from webapp.display.panels import code, cost, counting, faults, place, step
from webapp.display.panels.space import Space
from webapp.model.names import Panel
from webapp.navigation.snapshot import Snapshot


class Sheet(NamedTuple):
    title: str
    build: Callable[[Snapshot, Space], object]


SHEETS = {
    Panel.STEP: Sheet("Step", step.build),
    Panel.CODE: Sheet("Code", code.build),
    Panel.PLACE: Sheet("In place", place.build),
    Panel.COUNTING: Sheet("Counting", counting.build),
    Panel.COST: Sheet("Cost", cost.build),
    Panel.FAULTS: Sheet("Faults", faults.build),
}

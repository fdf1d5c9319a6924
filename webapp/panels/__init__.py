"""What each side panel shows. A module here feeds the template of the same name."""

from collections.abc import Callable

from webapp.panels import code, cost, counting, faults, place, step
from webapp.snapshot import Snapshot

# Each takes the snapshot and the levels that the picture shows.
BUILDERS: dict[str, Callable[[Snapshot, list[int]], object]] = {
    "step": step.build,
    "code": code.build,
    "place": place.build,
    "counting": counting.build,
    "cost": cost.build,
    "faults": faults.build,
}
TITLES = {
    "step": "Step",
    "code": "Code",
    "place": "In place",
    "counting": "Counting",
    "cost": "Cost",
    "faults": "Faults",
}

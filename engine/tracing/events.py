"""The trace format: what each line of a move read and wrote."""

from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple


class Phase(StrEnum):
    """The legs of a move's trip through the tree."""

    UP = "up"
    CROSS = "cross"
    DOWN = "down"


class Cell(NamedTuple):
    """A scalar, or one level of an array."""

    name: str
    level: int | None = None

    def __str__(self) -> str:
        return self.name if self.level is None else f"{self.name}[{self.level}]"


class Write(NamedTuple):
    cell: Cell
    old: int | None
    new: int


class Event(NamedTuple):
    """One line, as it ran."""

    line: int
    phase: Phase
    depth: int  # how deep in blocks or calls, for stepping over
    reads: dict[Cell, int]
    writes: list[Write]


class Position(NamedTuple):
    """Just after event ``at`` of the trace that leaves ``step``. Event 0 is the output."""

    step: int
    at: int


Values = dict[Cell, int]


@dataclass(frozen=True)
class Trace:
    """The lines run from one output to the next."""

    start: Values
    events: list[Event]

    def values_after(self, at: int) -> Values:
        written = (write for event in self.events[: at + 1] for write in event.writes)
        return self.start | {write.cell: write.new for write in written}

    def phase_ends(self) -> list[int]:
        events = self.events
        # The last lines may begin the next move's first phase, which ends at its event 0.
        phases = [event.phase for event in (*events, events[0])]
        return [at for at in range(len(events)) if at == 0 or phases[at] != phases[at + 1]]

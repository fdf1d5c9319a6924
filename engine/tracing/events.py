"""The trace format, and the spies that fill it in while a program runs."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Any, NamedTuple

from engine.memory import Memory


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
    phase: str  # "up", "cross" or "down"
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


class Log:
    """What has been read and written since it was last cleared."""

    def __init__(self) -> None:
        self.reads: dict[Cell, int] = {}
        self.writes: list[Write] = []

    def clear(self) -> None:
        self.reads, self.writes = {}, []

    def spy_on(self, memory: Memory, names: Collection[str] | None = None) -> Memory:
        """A copy of ``memory`` that reports here. Spying on fewer ``names`` runs faster."""
        spied = memory.copy()
        for name, cells in memory.arrays.items():
            if names is None or name in names:
                spied.arrays[name] = _SpiedArray(cells, name, self)
        if names is None or any(name not in memory.arrays for name in names):
            spied.scalars = _SpiedScalars(memory.scalars, self)
        return spied


class _SpiedArray(list[int]):
    def __init__(self, cells: list[int], name: str, log: Log) -> None:
        super().__init__(cells)
        self.name, self.log = name, log

    def __getitem__(self, level: Any) -> Any:
        value = super().__getitem__(level)
        self.log.reads.setdefault(Cell(self.name, level), value)
        return value

    def __setitem__(self, level: Any, value: Any) -> None:
        self.log.writes.append(Write(Cell(self.name, level), super().__getitem__(level), value))
        super().__setitem__(level, value)


class _SpiedScalars(dict[str, int]):
    """Programs use ``get`` for a look that is no part of the line."""

    def __init__(self, scalars: dict[str, int], log: Log) -> None:
        super().__init__(scalars)
        self.log = log

    def __getitem__(self, name: str) -> int:
        value = super().__getitem__(name)
        self.log.reads.setdefault(Cell(name), value)
        return value

    def __setitem__(self, name: str, value: int) -> None:
        self.log.writes.append(Write(Cell(name), self.get(name), value))
        super().__setitem__(name, value)

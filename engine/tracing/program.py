"""What the debugger needs from any of the algorithms."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from typing import Any, ClassVar, NamedTuple

from engine.memory import Memory
from engine.tracing.events import Cell, Event, Phase, Position, Trace, Values, Write
from engine.tracing.listing import Listing
from engine.tracing.spying import Log
from engine.tree import Tree


class Omission(NamedTuple):
    """A line that ran without making a write that it should have made."""

    at: int
    line: int


class Program(ABC):
    """One algorithm on one input. Cells and values outside it use the user's box numbers."""

    listing: ClassVar[Listing]
    seeks: ClassVar[bool] = True  # whether a far step costs no more than a near one

    def __init__(self, tree: Tree) -> None:
        self.tree = tree
        self._latest: tuple[int, Trace] | None = None

    @abstractmethod
    def memory_at(self, step: int) -> Memory:
        """A fresh copy of the variables as ``step`` is output."""

    @abstractmethod
    def lines(self, memory: Any, /) -> Iterator[int]:
        """Run from one output to the next, yielding each line's number once it has run.

        ``memory`` is of the class that ``memory_at`` gives.
        """

    @abstractmethod
    def place(self, line: int, i: int, earlier: list[Event]) -> tuple[Phase, int]:
        """The phase and depth of the line that has just run, and left the walk on level ``i``."""

    def outward(self, cell: Cell, value: int) -> tuple[Cell, int]:
        """A cell and its value, with the program's own levels turned into box numbers."""
        return cell, value

    def omission(self, cell: Cell, written: Position, before: Position) -> Omission | None:
        """Where a known bug should have overwritten ``cell``, in the move that last wrote it."""
        return None

    def bytes_held(self, steps: int) -> int:
        """An upper bound on what it keeps once it has been asked about that many steps."""
        return 0

    def trace(self, step: int) -> Trace:
        """The lines run from ``step`` to the next. Stepping by line asks for one many times."""
        latest = self._latest
        if latest is None or latest[0] != step:
            latest = self._latest = step, self._record(self.memory_at(step))
        return latest[1]

    def values(self, memory: Memory) -> Values:
        cells = []
        for name, held in vars(memory).items():
            if isinstance(held, list):
                cells += [(Cell(name, level), value) for level, value in enumerate(held)]
            else:
                cells.append((Cell(name), held))
        return dict(self.outward(*pair) for pair in cells)

    def _record(self, memory: Memory) -> Trace:
        log = Log()
        spied = log.spy_on(memory, (*self.listing.arrays, *self.listing.scalars))
        events: list[Event] = []
        for line in self.lines(spied):
            reads = dict(self.outward(*read) for read in log.reads.items())
            writes = [self._outward_write(write) for write in log.writes]
            events.append(Event(line, *self.place(line, spied.i, events), reads, writes))
            log.clear()
        return Trace(self.values(memory), events)

    def _outward_write(self, write: Write) -> Write:
        cell, new = self.outward(write.cell, write.new)
        old = None if write.old is None else self.outward(write.cell, write.old)[1]
        return Write(cell, old, int(new))

"""What the debugger needs from any of the algorithms."""

from abc import ABC, abstractmethod
from collections.abc import Iterator

from engine.memory import Memory
from engine.tracing.events import Cell, Event, Log, Trace, Values, Write


class Program(ABC):
    """One algorithm on one input. Cells and values outside it use the user's box numbers."""

    @abstractmethod
    def memory_at(self, step: int) -> Memory:
        """A fresh copy of the variables as ``step`` is output."""

    @abstractmethod
    def lines(self, memory: Memory) -> Iterator[int]:
        """Run from one output to the next, yielding each line's number once it has run."""

    @abstractmethod
    def place(self, line: int, memory: Memory, earlier: list[Event]) -> tuple[str, int]:
        """The phase and depth of the line that has just run."""

    def outward(self, cell: Cell, value: int) -> tuple[Cell, int]:
        return cell, value

    def trace(self, step: int) -> Trace:
        log = Log()
        memory = self.memory_at(step)
        spied = log.spy_on(memory)
        events: list[Event] = []
        for line in self.lines(spied):
            reads = dict(self.outward(*read) for read in log.reads.items())
            writes = [self._outward_write(write) for write in log.writes]
            events.append(Event(line, *self.place(line, spied, events), reads, writes))
            log.clear()
        return Trace(self.values(memory), events)

    def _outward_write(self, write: Write) -> Write:
        cell, new = self.outward(write.cell, write.new)
        old = None if write.old is None else self.outward(write.cell, write.old)[1]
        return Write(cell, old, int(new))

    def values(self, memory: Memory) -> Values:
        cells = [(Cell(name), value) for name, value in memory.scalars.items()]
        for name, array in memory.arrays.items():
            cells += [(Cell(name, level), value) for level, value in enumerate(array)]
        return dict(self.outward(*pair) for pair in cells)

"""One line of Algorithm 2 that has just run."""

from engine.tracing.events import Cell, Trace


class Ran:
    """Values are those from before the line, unless said otherwise."""

    def __init__(self, trace: Trace, at: int) -> None:
        self.event, self.before = trace.event(at), trace.values_after(at - 1)
        self.i, self.wrote = self.event.level, bool(self.event.writes)

    def scalar(self, name: str) -> int:
        return self.before.get(Cell(name), 0)

    def cell(self, name: str, level: int | None = None) -> int:
        return self.before[Cell(name, self.i if level is None else level)]

    def read(self, name: str) -> Cell:
        """The cell of that array that the line read, wherever i − 1 or i + 1 fell."""
        return next(cell for cell in self.event.reads if cell.name == name)

    @property
    def target(self) -> Cell:
        return self.event.writes[0].cell

    @property
    def new(self) -> int:
        """What the line wrote there."""
        return self.event.writes[0].new

    @property
    def counts_up(self) -> bool:
        return self.cell("d") > 0

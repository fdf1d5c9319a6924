"""Run to a breakpoint or a write, forwards or backwards, within a budget."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from engine.tracing.events import Cell, Position
from engine.tracing.program import Program
from engine.tracing.spying import Log

BUDGET = 2_000_000  # lines; a count, not a time, so that a search always gives one answer
SPYING_COST = 3  # a line that touches a watched variable takes that many lines' time, extra
LONGEST_STRETCH = 2048


class Outcome(NamedTuple):
    found: Position | None
    reached: int  # the furthest step looked at


@dataclass
class Search:
    program: Program
    lines: frozenset[int]
    cells: frozenset[Cell]
    budget: int = BUDGET

    def forwards(self, origin: Position, last_step: int) -> Outcome:
        step = origin.step
        for step, hits in self._hits(range(origin.step, last_step + 1)):
            for at in hits:
                if (step, at) > origin:
                    return Outcome(Position(step, at), step)
            if self.budget <= 0:
                break
        return Outcome(None, step)

    def backwards(self, origin: Position) -> Outcome:
        """Programs only run forwards, so go over ever longer stretches of the past."""
        stop, length = origin.step + 1, 4
        while stop > 0 and self.budget > 0:
            start = max(stop - length, 0)
            hits = (
                Position(step, at) for step, ats in self._hits(range(start, stop)) for at in ats
            )
            if found := max((hit for hit in hits if hit < origin), default=None):
                return Outcome(found, start)
            stop, length = start, min(2 * length, LONGEST_STRETCH)
        return Outcome(None, stop)

    def _hits(self, steps: range) -> Iterator[tuple[int, list[int]]]:
        log = Log()
        names = {cell.name for cell in self.cells}
        memory = log.spy_on(self.program.memory_at(steps.start), names)
        for step in steps:
            hits, at = [], 0
            for at, line in enumerate(self.program.lines(memory)):
                if line in self.lines or (log.writes and self._wrote_watched(log)):
                    hits.append(at)
                if log.reads or log.writes:
                    self.budget -= SPYING_COST
                    log.clear()
            self.budget -= at + 1
            yield step, hits

    def _wrote_watched(self, log: Log) -> bool:
        outward = self.program.outward
        return any(outward(write.cell, write.new)[0] in self.cells for write in log.writes)

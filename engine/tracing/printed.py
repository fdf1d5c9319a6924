"""The paper's appendix, unrepaired, and the checks that catch it out."""

from array import array
from collections import deque
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from engine import loopless
from engine.memory import Memory
from engine.public import combinations
from engine.tracing import algorithm2
from engine.tracing.replay import STRIDE, Checkpoint, Replay
from engine.vectors import Vector, changes

MOST_BOXES = 99  # the appendix declares its arrays [0..100] and writes b[n+1]


class Fault(NamedTuple):
    """``detail`` is the earlier step, the box, the sum, or the number of rows missing."""

    kind: str  # repeated, over-full, negative, wrong sum, not adjacent, ended early
    detail: int = 0


def runaway_rows(count: int) -> int:
    """After this many rows, a run with ``count`` right answers is taken to have run away."""
    return 4 * count + 1000


def rows_from(memory: Memory) -> Iterator[Vector]:
    """What the appendix prints from this state on. It may never stop."""
    yield memory.vector
    while memory.scalars["i"]:
        deque(algorithm2.lines(memory, repaired=False), maxlen=0)
        yield memory.vector


def printed_rows(m: Sequence[int], k: int) -> Iterator[Vector]:
    return rows_from(loopless.set_up(m, k, repaired=False))


class Printed(Replay):
    """The run is followed only as far as it is asked about, keeping a hash of each row."""

    repaired = False

    def __init__(self, m: Sequence[int], k: int, count: int) -> None:
        super().__init__(m, k)
        self.m, self.k, self.count = m, k, count
        self._hashes = array("q", [hash(self.memory_at(0).vector)])

    def advance(self, state: Checkpoint, moves: int) -> None:
        deque(self._run(state, moves), maxlen=0)

    def explore(self, state: Checkpoint) -> None:
        self._hashes.extend([hash(memory.vector) for memory in self._run(state, STRIDE)])

    def _run(self, state: Checkpoint, moves: int) -> Iterator[Memory]:
        memory = state.memory
        v, solve, d = memory.scalars, memory.arrays["solve"], memory.arrays["d"]
        for _ in range(moves):
            if not (i := v["i"]):
                break
            source, dest = (solve[i] - 1, i - 1) if d[i] > 0 else (i - 1, solve[i] - 1)
            moved = 9 in tuple(self.lines(memory)) and source != dest
            if moved and state.container is not None:
                if state.container.stacks[source]:
                    state.container.apply([(source, dest)])
                else:
                    state.container = None
            state.step += 1
            yield memory
        algorithm2.forget_temporaries(memory)

    def rows_within(self, most: int) -> int:
        """How many rows it prints, counting no further than ``most``."""
        for step in range(0, most + STRIDE - 1, STRIDE):
            if not self.reach(step).memory.scalars["i"]:
                break
        return min(len(self._hashes), most)

    def rows(self, steps: range) -> list[Vector]:
        return list(islice(rows_from(self.memory_at(steps.start)), len(steps)))

    def faults(self, step: int, row: Vector, previous: Vector | None) -> list[Fault]:
        """Everything wrong with the row printed at ``step``."""
        ended = self.rows_within(step + 2) == step + 1
        found = []
        if (earlier := self.first_printed(row, before=step)) is not None:
            found.append(Fault("repeated", earlier))
        for box, (pebbles, capacity) in enumerate(zip(row, self.m, strict=True), 1):
            if not 0 <= pebbles <= capacity:
                found.append(Fault("negative" if pebbles < 0 else "over-full", box))
        if sum(row) != self.k:
            found.append(Fault("wrong sum", sum(row)))
        if previous is not None and sorted(changes(previous, row).values()) != [-1, 1]:
            found.append(Fault("not adjacent"))
        if ended and step + 1 < self.count:
            found.append(Fault("ended early", self.count - step - 1))
        return found

    def first_fault(self, most: int) -> int | None:
        """The first step with a fault, among the first ``most`` rows."""
        right_rows = combinations(self.m, self.k)
        previous, on_course, step = None, True, 0
        for step, row in enumerate(islice(printed_rows(self.m, self.k), most)):
            on_course = on_course and row == next(right_rows, None)
            if not on_course and self.faults(step, row, previous):
                return step
            previous = row
        return step if step + 1 < min(most, self.count) else None

    def first_printed(self, row: Vector, before: int) -> int | None:
        hashes, wanted = self._hashes[:before].tobytes(), array("q", [hash(row)]).tobytes()
        offset = hashes.find(wanted)
        while offset >= 0:
            step, askew = divmod(offset, len(wanted))
            if not askew and self.memory_at(step).vector == row:
                return step
            offset = hashes.find(wanted, offset + 1)
        return None

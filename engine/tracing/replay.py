"""Algorithm 2's arrays and container at any step, replayed from checkpoints.

They depend on the whole history, so unlike the vector they cannot be read from the tree.
"""

from abc import abstractmethod
from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass
from itertools import islice
from threading import Lock

from engine import loopless
from engine.container import Container
from engine.memory import Memory
from engine.tracing import algorithm2
from engine.tracing.events import Cell, Event, Trace
from engine.tracing.program import Program

STRIDE = 2048  # moves between checkpoints


@dataclass
class Checkpoint:
    step: int
    memory: Memory
    container: Container[int] | None  # None once a faulty move has popped an empty stack

    def copy(self) -> "Checkpoint":
        container = self.container.copy() if self.container else None
        return Checkpoint(self.step, self.memory.copy(), container)


class Replay(Program):
    """Safe to share between threads: stored checkpoints are only ever copied."""

    repaired: bool

    def __init__(self, m: Sequence[int], k: int) -> None:
        usable = loopless.usable_boxes(m) if self.repaired else range(len(m))
        self.boxes = [box + 1 for box in usable]
        self._numbers = [0, *self.boxes, len(m) + 1]
        memory = loopless.set_up([m[box] for box in usable], k, self.repaired)
        self._checkpoints = [Checkpoint(0, memory, Container.filled(self.boxes, memory.vector))]
        self._extending = Lock()
        self._latest: tuple[int, Trace] | None = None
        # An upper bound: ten arrays and a stack for each level, and two cells for each pebble.
        self.checkpoint_bytes = 2000 + 200 * len(m) + 16 * k

    @abstractmethod
    def advance(self, state: Checkpoint, moves: int) -> None:
        """Make that many moves in place."""

    def explore(self, state: Checkpoint) -> None:
        """Advance to a checkpoint that has never been reached before."""
        self.advance(state, STRIDE)

    def reach(self, step: int) -> Checkpoint:
        """The last stored checkpoint not after ``step``."""
        wanted = step // STRIDE
        while len(self._checkpoints) <= wanted:
            # Locked a stride at a time, so that a near step never waits for a far one.
            with self._extending:
                if len(self._checkpoints) <= wanted:
                    state = self._checkpoints[-1].copy()
                    self.explore(state)
                    self._checkpoints.append(state)
        return self._checkpoints[wanted]

    def state_at(self, step: int) -> Checkpoint:
        state = self.reach(step).copy()
        self.advance(state, step % STRIDE)
        return state

    def memory_at(self, step: int) -> Memory:
        return self.state_at(step).memory

    def trace(self, step: int) -> Trace:
        """Stepping by line asks for the same trace many times over."""
        latest = self._latest
        if latest is None or latest[0] != step:
            latest = self._latest = step, super().trace(step)
        return latest[1]

    def lines(self, memory: Memory) -> Iterator[int]:
        return algorithm2.lines(memory, self.repaired)

    def place(self, line: int, memory: Memory, earlier: list[Event]) -> tuple[str, int]:
        previous_line = earlier[-1].line if earlier else 0
        return algorithm2.phase_of(line, previous_line), algorithm2.depth_of(line)

    def outward(self, cell: Cell, value: int) -> tuple[Cell, int]:
        if cell.level is not None:
            cell = Cell(cell.name, self._numbers[cell.level])
        return cell, self._numbers[value] if cell.name in algorithm2.LEVEL_VALUED else value


class Repaired(Replay):
    """Needs ``k <= sum(m)``."""

    repaired = True

    def advance(self, state: Checkpoint, moves: int) -> None:
        assert state.container is not None
        with closing(loopless.run(state.memory, list(state.memory.vector))) as run:
            state.container.apply(islice(run, moves))
        state.step += moves

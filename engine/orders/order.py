"""What there is to know about an order."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from engine.tracing.program import Program
from engine.tree import Parity, Tree
from engine.vectors import Vector
from engine.walk import leaves


@dataclass(frozen=True)
class Order:
    """An order of the tree's leaves. Seeking, ranking and drawing follow from its ``parity``."""

    name: str
    parity: Parity
    gray: bool  # whether neighbours are always one pebble apart
    program: type[Program] | None = None  # what the debugger runs
    generator: Callable[[Tree, int], Iterator[Vector]] = leaves  # from a step to the end

    def __str__(self) -> str:
        return self.name

    @property
    def twisted(self) -> bool:
        return any(self.parity)

    def tree(self, m: Sequence[int], k: int) -> Tree:
        return Tree(m, k, self.parity)

    def vectors(self, m: Sequence[int], k: int, start: int = 0) -> Iterator[Vector]:
        return self.generator(self.tree(m, k), start) if k <= sum(m) else iter(())

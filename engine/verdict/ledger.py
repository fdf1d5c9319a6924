"""Remember the step at which each combination was first listed."""

from array import array
from collections.abc import Iterator, Sequence

from engine.tree import Parity, Tree, vector_of
from engine.vectors import Vector

DICT_TO_TABLE = 20  # an entry of a dict takes about this many times the memory of one of a table


class _Node(dict[int, tuple[int, "_Node"]]):
    """By label, on demand: the leaves before that child in dictionary order, and the child."""

    def __init__(self, ledger: "Ledger", level: int, left: int) -> None:
        self.ledger, self.level, self.left = ledger, level, left

    def __missing__(self, label: int) -> tuple[int, "_Node"]:
        tree, level = self.ledger.tree, self.level
        lower, upper = max(self.left - tree.b[level + 1], 0), min(tree.m[level], self.left)
        if not lower <= label <= upper:
            raise KeyError(label)
        fewest, sums = tree.rows[level + 1]
        before = sums[self.left - lower - fewest + 1] - sums[self.left - label - fewest + 1]
        self[label] = before, self.ledger.node(level + 1, self.left - label)
        return self[label]


class _Sparse(dict[int, int]):
    def __missing__(self, rank: int) -> int:
        return 0


class Ledger:
    def __init__(self, m: Sequence[int], k: int) -> None:
        self.tree, self.seen = Tree(m, k, Parity()), 0
        self._nodes: dict[tuple[int, int], _Node] = {}
        self._root = self.node(0, k)
        # By rank: one more than the step, or 0.
        self._steps: array[int] | _Sparse = _Sparse()
        self._crowded = self.tree.count // DICT_TO_TABLE + 1

    def node(self, level: int, left: int) -> _Node:
        return self._nodes.setdefault((level, left), _Node(self, level, left))

    def enter(self, row: Vector, step: int) -> int | None:
        """The step that first had ``row``, perhaps this one; ``None`` if it is no combination."""
        node, rank = self._root, 0
        try:
            for label in row:
                before, node = node[label]
                rank += before
        except KeyError:
            return None
        if not self.tree.count:
            return None
        if earlier := self._steps[rank]:
            return earlier - 1
        self._steps[rank] = step + 1
        self.seen += 1
        if self.seen == self._crowded:
            self._tabulate()
        return step

    def _tabulate(self) -> None:
        sparse = self._steps
        self._steps = array("I" if self.tree.count < 2**31 else "Q", [0]) * self.tree.count
        for rank in sparse:
            self._steps[rank] = sparse[rank]

    def unseen(self) -> Iterator[Vector]:
        """The combinations never listed, in dictionary order."""
        ranks = range(self.tree.count) if self.seen < self.tree.count else ()
        return (vector_of(self.tree.path(rank)) for rank in ranks if not self._steps[rank])

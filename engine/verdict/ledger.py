"""Remember the step at which each combination was first listed."""

from array import array
from collections.abc import Iterator, Sequence

from engine.any_sum import tree_of
from engine.tree import Node, Parity, vector_of
from engine.vectors import Vector

DICT_TO_TABLE = 20  # an entry of a dict takes about this many times the memory of one of a table


class _Node(dict[int, tuple[int, "_Node"]]):
    """By label, on demand: the leaves before that child in dictionary order, and the child."""

    def __init__(self, ledger: "Ledger", node: Node) -> None:
        self.ledger, self.node = ledger, node

    def __missing__(self, label: int) -> tuple[int, "_Node"]:
        lower, upper = self.ledger.tree.labels_under(self.node)
        if not lower <= label <= upper:
            raise KeyError(label)
        child = self.ledger.tree.child(self.node, label)
        self[label] = child.first - self.node.first, self.ledger.like(child)
        return self[label]


class _Sparse(dict[int, int]):
    def __missing__(self, rank: int | None) -> int:
        return 0


class Ledger:
    def __init__(self, m: Sequence[int], k: int | None) -> None:
        self.tree, self.seen = tree_of(m, k, Parity()), 0
        self._nodes: dict[tuple[int, int], _Node] = {}
        self._root = self.like(self.tree.root()) if self.tree.count else None
        # By rank: one more than the step, or 0.
        self._steps: array[int] | _Sparse = _Sparse()
        self._crowded = self.tree.count // DICT_TO_TABLE + 1

    def like(self, node: Node) -> _Node:
        """Nodes with the same subtree share one."""
        left = 0 if self.tree.any_sum else node.left
        return self._nodes.setdefault((node.level, left), _Node(self, node))

    def enter(self, row: Vector, step: int) -> int | None:
        """The step that first had ``row``, perhaps this one; ``None`` if it is no combination."""
        node, rank = self._root, 0
        if node is None:
            return None
        try:
            for label in row:
                before, node = node[label]
                rank += before
        except KeyError:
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

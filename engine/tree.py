"""The lexico tree and its two twists: the one model behind seeking, ranking and drawing.

The root is on level 0, and a node on level ``i`` is labelled with the pebbles in box ``i``,
counting from 1. An odd node lists its children in reverse. The orders differ only in which
nodes take turns at being even and odd; see ``takes_a_turn``.
"""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from copy import copy
from typing import NamedTuple, Self

from engine.vectors import Vector, room_from
from engine.ways import rows_upwards

ORDERS = ("loopless", "recursive", "lex")


class Node(NamedTuple):
    level: int
    label: int
    left: int  # pebbles still to place
    first: int  # the step of its first leaf
    size: int  # leaves under it
    branches: bool  # has two or more children
    counted: bool  # has a parity
    turn: int  # counted nodes above it on its level, mod 2
    above: int  # bit r: nodes above it on its level with r pebbles left, mod 2

    @property
    def odd(self) -> bool:
        return self.counted and self.turn == 1

    @property
    def last(self) -> int:
        return self.first + self.size - 1


Path = list[Node]


def takes_a_turn(order: str, branches: bool, on_first_path: bool) -> bool:
    """Whether a node that is no leaf has a parity in this order."""
    return order == "recursive" or (order == "loopless" and (branches or on_first_path))


def vector_of(path: Path) -> Vector:
    return tuple(node.label for node in path[1:])


def last_fork(path: Path) -> int:
    """The level of the deepest node that has a sibling: the up-point, or the landing point."""
    return max((node.level + 1 for node in path if node.branches), default=0)


class Tree:
    """Any path of the tree on demand, after O(n·k) big-integer additions."""

    def __init__(self, m: Sequence[int], k: int, order: str) -> None:
        self.m, self.k, self.order = tuple(m), k, order
        self.twisted_levels = len(m)
        self.b = room_from(m)
        self.rows = list(rows_upwards(m, k))[::-1] if k <= self.b[0] else []
        self.count = self.rows[0].sums[-1] if self.rows else 0
        self._recent: Path = []

    def arranged(self, order: str, twisted_levels: int | None = None) -> Self:
        """The same leaves in another order, optionally twisted only down to a level."""
        tree = copy(self)
        tree.order, tree._recent = order, []
        tree.twisted_levels = len(self.m) if twisted_levels is None else twisted_levels
        return tree

    def labels_under(self, node: Node) -> tuple[int, int]:
        """The paper's ``lower`` and ``upper`` for the children of a node."""
        return max(node.left - self.b[node.level + 1], 0), min(self.m[node.level], node.left)

    def path(self, step: int) -> Path:
        """The nodes from the root to a leaf, reusing what it shares with the one before."""
        path = [node for node in self._recent or [self._root()] if node.first <= step <= node.last]
        while len(path) <= len(self.m):
            path.append(self._child(path[-1], self._label_towards(path[-1], step)))
        self._recent = path
        return path

    def paths(self, steps: range) -> Iterator[Path]:
        return map(self.path, steps)

    def follow(self, vector: Sequence[int]) -> Path:
        """The path that spells ``vector``, as far as the tree has one."""
        path = [self._root()] if self.count else []
        for label in vector if path else ():
            lower, upper = self.labels_under(path[-1])
            if not lower <= label <= upper:
                break
            path.append(self._child(path[-1], label))
        return path

    def rank(self, vector: Sequence[int]) -> int:
        return self.follow(vector)[-1].first

    def _root(self) -> Node:
        return self._node(0, 0, self.k, 0, self.count, 0)

    def _label_towards(self, node: Node, step: int) -> int:
        fewest, sums = self.rows[node.level + 1]
        upper = self.labels_under(node)[1]
        # The row runs by pebbles left, which is the order of an odd node's children.
        offset = step - node.first if node.odd else node.last - step
        place = bisect_right(sums, sums[node.left - upper - fewest] + offset) - 1
        return node.left - fewest - place

    def _child(self, node: Node, label: int) -> Node:
        level = node.level + 1
        fewest, sums = self.rows[level]
        lower, upper = self.labels_under(node)
        place = node.left - label - fewest
        if node.odd:
            start, stop = node.left - upper - fewest, place
        else:
            start, stop = place + 1, node.left - lower - fewest + 1
        siblings_passed = (1 << stop) - (1 << start)
        return self._node(
            level,
            label,
            node.left - label,
            node.first + sums[stop] - sums[start],
            sums[place + 1] - sums[place],
            self._children_of_above(node) ^ siblings_passed,
        )

    def _children_of_above(self, node: Node) -> int:
        """Carry ``above`` one level down: a sliding-window sum, mod 2, on the bits."""
        row, next_row = self.rows[node.level], self.rows[node.level + 1]
        tails = node.above << (row.fewest - next_row.fewest)
        span = 1
        while span < tails.bit_length():
            tails ^= tails >> span
            span *= 2
        return (tails ^ (tails >> (self.m[node.level] + 1))) & ((1 << len(next_row.sums) - 1) - 1)

    def _node(self, level: int, label: int, left: int, first: int, size: int, above: int) -> Node:
        if level == len(self.m):
            return Node(level, label, left, first, size, False, False, 0, above)
        can_branch = self.m[level] > 0 and self.b[level + 1] > 0
        branches = can_branch and 0 < left < self.b[level]
        order = self.order if level <= self.twisted_levels else "lex"
        turn = 0
        if order == "recursive":
            turn = above.bit_count()
        elif order == "loopless" and first > 0:
            turn = self._loopless_turns(level, above) if can_branch else 1
        counted = takes_a_turn(order, branches, first == 0)
        return Node(level, label, left, first, size, branches, counted, turn % 2, above)

    def _loopless_turns(self, level: int, above: int) -> int:
        """Count the branching nodes above, and the first path's node if it is not one."""
        fewest, sums = self.rows[level]
        turns = above.bit_count()
        if fewest == 0:  # nothing left to place: one child
            turns -= above & 1
        if fewest + len(sums) - 2 == self.b[level]:  # the rest must be full: one child
            turns -= above >> (len(sums) - 2)
        return turns + (self.k >= self.b[level] or self.k == 0)

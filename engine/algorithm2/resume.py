"""Algorithm 2's variables at any step, from the tree, with no walk from the start."""

from collections.abc import Iterator
from contextlib import closing
from functools import cache

from ..crossings import last_crossing
from ..tree import Path, Tree
from ..vectors import Vector, usable_boxes
from . import loop
from .invariant import Required, required
from .state import State, set_up


class Resumer:
    """Works on the tree of the loopless order. Its states leave out the boxes that hold nothing."""

    def __init__(self, tree: Tree) -> None:
        self.tree, self.boxes = tree, usable_boxes(tree.m)
        self.m = [tree.m[box] for box in self.boxes]

    def required(self, path: Path) -> Required:
        """The live cells at a leaf. Needs a tree with two or more."""
        leaf = [path[box + 1].label for box in self.boxes]
        # With no siblings to order, a level's direction is that of the next ones that it will have.
        parents = (path[box] for box in self.boxes)
        odd = (node.odd if node.branches else node.turn != node.counted for node in parents)
        return required(self.m, self.tree.k, leaf, [-1 if turn else 1 for turn in odd])

    def load(self, state: State, path: Path) -> None:
        """Set the live cells for that leaf, which is all that the loop needs to go on from it."""
        state.i, arrays = self.required(path)
        for name, wanted in arrays.items():
            cells = getattr(state, name)
            cells[:-1] = [
                x if live is None else live for x, live in zip(cells, wanted, strict=False)
            ]

    def catch_up(self, state: State, since: int, step: int) -> None:
        """Turn the state of step ``since`` into that of a later one, dead cells included.

        Whatever is left in a dead cell was put there, or was live, in the last move on some level.
        So it is enough to make those moves, oldest first.
        """
        path_to = cache(self.tree.path)
        moves = (last_crossing(self.tree, box + 1, step, since, path_to) for box in self.boxes)
        for move in sorted(filter(None, moves)):
            self.load(state, path_to(move - 1))
            with closing(loop.run(state, list(state.vector))) as run:
                next(run)


def vectors(tree: Tree, start: int) -> Iterator[Vector]:
    """Algorithm 2's vectors from a step on, as fast as from the first. Needs ``k <= sum(m)``."""
    if start and start >= tree.count:
        return iter(())
    resumer = Resumer(tree)
    state = set_up(resumer.m, tree.k)
    if start:
        resumer.load(state, tree.path(start))
    return loop.vectors(state, resumer.boxes, len(tree.m))

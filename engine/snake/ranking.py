"""From a step of the snake order to its vector, and back, by adding up the lengths of sweeps."""

from collections.abc import Sequence
from typing import NamedTuple

from ..tree import Tree
from ..vectors import Vector, first_vector, usable_boxes
from .shape import (
    Sizes,
    Stretch,
    direction_of,
    spine_counts,
    sweep_counts,
    zigzag_counts,
    zigzag_places,
)


class Place(NamedTuple):
    """Where a vector lies in the list of one box and those after it."""

    box: int
    stretch: Stretch
    pebbles: int  # in that box
    step: int  # in that list, read forwards
    length: int  # of that list


class SnakeRanking:
    """Uses the tree only for its table of counts. Boxes of 0 are skipped."""

    def __init__(self, tree: Tree) -> None:
        self._tree, self.m, self.k = tree, tree.m, tree.k
        self._boxes = usable_boxes(tree.m)
        self._third_last = self._boxes[-3] if len(self._boxes) > 2 else None

    @property
    def count(self) -> int:
        return self._tree.count

    def unrank(self, step: int) -> Vector:
        return self.locate(step)[0]

    def locate(self, step: int) -> tuple[Vector, list[Place]]:
        """The vector at a step, and the sweeps that it lies in, down to a spine or a zigzag."""
        vector, places, left = [0] * len(self.m), list[Place](), self.k
        for box in self._boxes:
            spine, sweeps = self._counts(box, left)
            length, zigzag = self._length(box, left), self._zigzag(box, left)
            if step < len(spine):
                places.append(Place(box, Stretch.SPINE, spine[step], step, length))
                vector[box:] = [spine[step], *first_vector(self.m[box + 1 :], left - spine[step])]
                break
            if (further := step - len(spine)) < len(zigzag):
                x, y = zigzag_counts(self._last_sizes, left, zigzag[further])
                places.append(Place(box, Stretch.ZIGZAG, x, step, length))
                for last, pebbles in zip(self._boxes[-3:], (x, y, left - x - y), strict=True):
                    vector[last] = pebbles
                break
            a = sweeps[-1]
            while further >= (sweep := self._length(box + 1, left - a) - 1):
                a, further = a - 1, further - sweep
            places.append(Place(box, Stretch.SWEEP, a, step, length))
            step = further + 1 if direction_of(a - sweeps[0]) > 0 else sweep - further
            vector[box], left = a, left - a
        return tuple(vector), places

    def rank(self, vector: Sequence[int]) -> int:
        step = left = 0
        for box in reversed(self._boxes):
            a = vector[box]
            left += a
            (spine, sweeps), zigzag = self._counts(box, left), self._zigzag(box, left)
            if step == 0:
                step = a - spine[0]
            elif zigzag and a >= self.m[box] - 1:
                place = 2 * vector[self._boxes[-2]]
                place += 0 if zigzag_counts(self._last_sizes, left, place)[0] == a else 1
                step = len(spine) + zigzag.index(place)
            else:
                own, *above = (self._length(box + 1, left - x) - 1 for x in range(a, sweeps.stop))
                along = step - 1 if direction_of(a - sweeps[0]) > 0 else own - step
                step = len(spine) + sum(above) + along
        return step

    def _counts(self, box: int, left: int) -> tuple[range, range]:
        shared = self.m[box], left, self._tree.b[box + 1]
        return spine_counts(*shared), sweep_counts(*shared)

    def _length(self, box: int, left: int) -> int:
        """The ways to put ``left`` pebbles in that box and those after it."""
        fewest, sums = self._tree.rows[box]
        return sums[left - fewest + 1] - sums[left - fewest]

    def _zigzag(self, box: int, left: int) -> range:
        return zigzag_places(self._last_sizes, left) if box == self._third_last else range(0)

    @property
    def _last_sizes(self) -> Sizes:
        first, second, third = (self.m[box] for box in self._boxes[-3:])
        return first, second, third

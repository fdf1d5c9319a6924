"""The snake order as an ``Order``: it is no twist of the tree, so it lists and ranks by itself."""

from collections.abc import Generator, Iterator, Sequence
from itertools import chain, compress, repeat
from typing import Any, TypeVar

from ..snake import loop
from ..snake.ranking import SnakeRanking
from ..tree import Tree
from ..vectors import Vector, first_vector, items_of, usable_boxes
from .order import Order

T = TypeVar("T")


class _CountedSlots(list[int]):
    """The sorted array, which keeps a vector up to date as it is written."""

    def __init__(self, vector: Sequence[int], boxes: list[int]) -> None:
        super().__init__(items_of([vector[box] for box in boxes]))
        self.vector, self._boxes = list(vector), boxes

    def __setitem__(self, slot: Any, level: Any) -> None:
        self.vector[self._boxes[self[slot]]] -= 1
        self.vector[self._boxes[level]] += 1
        super().__setitem__(slot, level)


class SnakeOrder(Order):
    """Boxes of 0 are skipped, since the loop takes none."""

    keeps_items_sorted = True

    def ranking(self, tree: Tree) -> SnakeRanking:
        return SnakeRanking(tree)

    def vectors_in(self, tree: Tree, start: int) -> Iterator[Vector]:
        if start and start >= tree.count:
            return iter(())
        slots, steps = resumed(tree, start)
        vectors = map(tuple, compress(repeat(slots.vector), steps))
        return vectors if start else chain([tuple(slots.vector)], vectors)

    def backwards_in(self, tree: Tree) -> Iterator[Vector]:
        boxes, first = usable_boxes(tree.m), first_vector(tree.m, tree.k)
        slots = _CountedSlots(first, boxes)
        for _ in loop.run([tree.m[box] for box in boxes], tree.k, slots, way=-1):
            yield tuple(slots.vector)
        yield tuple(first)

    def choices(self, kinds: Sequence[T], m: Sequence[int], k: int) -> Iterator[tuple[T, ...]]:
        boxes = usable_boxes(m)
        kind_of, sizes = [kinds[box] for box in boxes].__getitem__, [m[box] for box in boxes]
        slots = loop.packed_slots(sizes, k)
        return (tuple(map(kind_of, x)) for x in chain([slots], loop.run(sizes, k, slots)))


def resumed(tree: Tree, step: int) -> tuple[_CountedSlots, Generator[list[int], None, None]]:
    """The array at a step, and the loop, which first yields that step unless it is step 0."""
    boxes, start = usable_boxes(tree.m), None
    vector: Sequence[int] = first_vector(tree.m, tree.k)
    if step:
        vector, places = SnakeRanking(tree).locate(step)
        # The loop takes the last three boxes together.
        *earlier, last = places[: max(len(boxes) - 2, 1)]
        start = loop.Start([x.pebbles for x in earlier], last.pebbles, last.step, last.length)
    slots = _CountedSlots(vector, boxes)
    return slots, loop.run([tree.m[box] for box in boxes], tree.k, slots, start=start)

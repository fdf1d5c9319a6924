"""The public functions. Boxes index from 0 and steps count from 0.

Wherever capacities are asked for, a Counter or a mapping to whole numbers gives its values.
"""

from collections.abc import Iterable, Iterator, Mapping
from itertools import chain
from operator import index
from typing import Any, TypeVar

from engine.algorithm2 import loop
from engine.algorithm2.container import Container
from engine.arguments import order_named, pebbles, whole
from engine.counting import count_of
from engine.multisets import capacities, tally, vector_for
from engine.tree import vector_of
from engine.vectors import first_vector
from engine.verdict.judge import judge
from engine.verdict.report import Report
from engine.verdict.rivals import order_names

T = TypeVar("T")
Capacities = Iterable[int] | Mapping[Any, int]


def combinations(
    m: Capacities, k: int | None, order: str = "loopless", start: int = 0
) -> Iterator[tuple[int, ...]]:
    """Yield every way to put *k* pebbles in boxes with capacities *m*.

    >>> list(combinations([1, 2, 1], 2))
    [(0, 1, 1), (0, 2, 0), (1, 1, 0), (1, 0, 1)]

    Neighbours are one pebble apart in the ``"loopless"`` and ``"recursive"`` orders, but not
    in ``"lex"``. *start* skips that many vectors without walking them. With *k* ``None``, they
    have any sum, and one box changes by one at each step:

    >>> list(combinations([1, 1], None))
    [(0, 0), (0, 1), (1, 1), (1, 0)]
    """
    m, k, start = capacities(m), pebbles(k), whole(start, "start")
    return order_named(order).vectors(m, k, start)


def moves(m: Capacities, k: int) -> Iterator[tuple[int, int]]:
    """Yield ``(source, dest)`` for each move of Algorithm 2, in O(1) at worst.

    >>> list(moves([1, 2, 1], 2))
    [(2, 1), (1, 0), (1, 2)]

    The walk starts with the boxes filled from the right.
    """
    m, k = capacities(m), whole(k, "k")
    return loop.box_moves(m, k) if k <= sum(m) else iter(())


def multiset_combinations(items: Iterable[T], k: int) -> Iterator[tuple[T, ...]]:
    """Yield each distinct choice of *k* of the *items*; neighbours differ in one slot.

    >>> ["".join(choice) for choice in multiset_combinations("noon", 2)]
    ['oo', 'on', 'nn']

    The tuples are copies of the container of the paper's section 7, so they are not sorted.
    Items need only ``==``; the first of several equal items stands for them all. A Counter,
    or any mapping whose values are whole numbers, gives each item's multiplicity:

    >>> list(multiset_combinations({"n": 2, "o": 1}, 2))
    [('n', 'o'), ('n', 'n')]
    """
    k = whole(k, "k")
    kinds, m = tally(items)
    if k > sum(m):
        return iter(())
    container = Container.filled(kinds, first_vector(m, k))
    later = container.following(loop.box_moves(m, k))
    return chain([tuple(container.slots)], map(tuple, later))


def count(m: Capacities, k: int | None) -> int:
    """The exact number of combinations.

    >>> count([1, 2, 2, 1, 1], 4)
    18
    """
    return count_of(capacities(m), pebbles(k))


def rank(m: Capacities, vector: Capacities, order: str = "loopless") -> int:
    """The step at which *vector* appears, among the vectors with its sum.

    >>> rank([1, 2, 2, 1, 1], [1, 2, 1, 0, 0])
    8
    """
    m, vector = capacities(m), vector_for(m, vector)
    tree = order_named(order).tree(m, sum(vector))
    if len(vector) != len(m):
        raise ValueError(f"vector has {len(vector)} entries for {len(m)} boxes")
    for box, (held, capacity) in enumerate(zip(vector, m, strict=True)):
        if held > capacity:
            raise ValueError(f"vector[{box}] is {held}, but that box holds {capacity}")
    return tree.rank(vector)


def unrank(m: Capacities, k: int | None, step: int, order: str = "loopless") -> tuple[int, ...]:
    """The vector at *step*, found without walking. Past the end is a ``ValueError``.

    >>> unrank([1, 2, 2, 1, 1], 4, 8)
    (1, 2, 1, 0, 0)
    """
    m, k, step = capacities(m), pebbles(k), whole(step, "step")
    tree = order_named(order).tree(m, k)
    if step >= tree.count:
        raise ValueError(f"step {step} is past the end: there are {tree.count} combinations")
    return vector_of(tree.path(step))


def check(
    m: Capacities,
    k: int | None,
    rows: Iterable[Iterable[int]],
    order: str | None = None,
    gray: bool = False,
) -> Report:
    """Judge a listing of vectors. The report is true when it has every combination exactly once.

    >>> report = check([1, 2, 1], 2, [(0, 1, 1), (0, 2, 0), (0, 2, 0), (1, 0, 1)])
    >>> bool(report), report.first_fault.step, report.first_fault.expected
    (False, 2, (1, 1, 0))

    With *gray*, a jump is a fault too; and with *order*, such as ``"lex"`` or ``"lex reversed"``,
    so is any other order. The rows are read once, and not kept.
    """
    m, k = capacities(m), pebbles(k)
    if order is not None and order not in order_names():
        raise ValueError(f"order must be one of {', '.join(order_names())}, not {order!r}")
    return judge(m, k, _vectors(rows), order, gray)


def _vectors(rows: Iterable[Iterable[int]]) -> Iterator[tuple[int, ...]]:
    for step, row in enumerate(rows):
        try:
            yield tuple(map(index, row))
        except TypeError:
            raise TypeError(f"rows[{step}] must be a vector of integers, not {row!r}") from None

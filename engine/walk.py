"""Read the tree's leaves in any order from any step, climbing level by level."""

from collections.abc import Iterator, Sequence
from itertools import accumulate
from operator import sub

from engine.tree import Tree, takes_a_turn, vector_of
from engine.vectors import Vector, first_vector, room_from


def leaves(m: Sequence[int], k: int, order: str, start: int) -> Iterator[Vector]:
    """O(n) a leaf at worst, with no recursion. Needs ``k <= sum(m)``."""
    if start == 0:  # the first path is known without counting anything
        n = len(m)
        yield from _onwards(m, k, order, first_vector(m, k), [False] * n, [order != "lex"] * n)
        return
    tree = Tree(m, k, order)
    if start < tree.count:
        path = tree.path(start)
        odd = [node.odd for node in path]
        next_odd = [node.turn != node.counted for node in path]
        yield from _onwards(m, k, order, list(vector_of(path)), odd, next_odd)


def _onwards(
    m: Sequence[int], k: int, order: str, a: list[int], odd: list[bool], next_odd: list[bool]
) -> Iterator[Vector]:
    """``odd[i]`` is the parity that orders box ``i``; ``next_odd[i]`` is the next one due."""
    n = len(m)
    beyond = room_from(m)[1:]
    left = list(accumulate(a, sub, initial=k))
    counted = [takes_a_turn(order, branches, on_first_path=False) for branches in (False, True)]
    while True:
        yield tuple(a)
        for pivot in range(n - 2, -1, -1):
            if odd[pivot]:
                if a[pivot] > 0 and left[pivot + 1] < beyond[pivot]:
                    break
            elif a[pivot] < m[pivot] and left[pivot + 1] > 0:
                break
        else:
            return
        a[pivot] += -1 if odd[pivot] else 1
        rest = left[pivot + 1] = left[pivot] - a[pivot]
        for i in range(pivot + 1, n):
            lower = rest - beyond[i] if rest > beyond[i] else 0
            upper = m[i] if m[i] < rest else rest
            odd[i] = next_odd[i]
            next_odd[i] ^= counted[lower < upper]
            a[i] = upper if odd[i] else lower
            rest = left[i + 1] = rest - a[i]

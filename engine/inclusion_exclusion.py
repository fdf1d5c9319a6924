"""Section 2's way to count: ignore the capacities, then correct for overflowing boxes."""

from collections import Counter
from collections.abc import Sequence
from math import comb
from operator import add
from typing import NamedTuple


class Term(NamedTuple):
    """The sets of boxes that take ``used`` pebbles to overflow; each leaves ``ways``."""

    sets: int
    used: int
    ways: int


def unbounded(n: int, k: int) -> int:
    """The ways to put ``k`` pebbles in ``n`` boxes with no capacities."""
    return comb(n + k - 1, k) if n else int(k == 0)


def signed_total(m: Sequence[int], k: int) -> int:
    """The whole alternating sum, merging sets that use the same number of pebbles."""
    signs = {0: 1}
    for capacity, boxes in Counter(m).items():
        merged: Counter[int] = Counter()
        for chosen in range(min(boxes, k // (capacity + 1)) + 1):
            weight, extra = (-1) ** chosen * comb(boxes, chosen), chosen * (capacity + 1)
            for used, sign in signs.items():
                if used + extra <= k:
                    merged[used + extra] += sign * weight
        signs = merged
    return sum(sign * unbounded(len(m), k - used) for used, sign in signs.items())


def terms_by_size(m: Sequence[int], k: int, largest: int) -> list[list[Term]]:
    """The non-zero terms for sets of 0, 1, … ``largest`` overflowing boxes."""
    sets = [[0] * (k + 1) for _ in range(largest + 1)]
    sets[0][0] = 1
    for capacity in m:
        for size in range(largest, 0, -1):
            sets[size][capacity + 1 :] = map(add, sets[size][capacity + 1 :], sets[size - 1])
    ways = [1]
    for pebbles in range(1, k + 1):
        ways.append(ways[-1] * (len(m) + pebbles - 1) // pebbles)
    return [
        [Term(number, used, ways[k - used]) for used, number in enumerate(row) if number]
        for row in sets
        if any(row)
    ]

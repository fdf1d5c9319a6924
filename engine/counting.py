"""How many combinations an input has, by whichever method is quickest for it."""

from collections.abc import Sequence
from math import prod

from engine.inclusion_exclusion import signed_total
from engine.ways import count_leaves


def count_of(m: Sequence[int], k: int | None) -> int:
    if k is None:
        return prod(capacity + 1 for capacity in m)
    if k > sum(m):
        return 0
    # A few vast boxes have fewer subsets to correct for than pebbles to tabulate.
    return signed_total(m, k) if k >> len(m) else count_leaves(m, k)

"""How many combinations an input has, by whichever method is quickest for it."""

from collections import Counter
from collections.abc import Sequence
from math import prod

from engine.inclusion_exclusion import signed_total
from engine.recurrence import count_by_recurrence
from engine.ways import count_leaves

BOXES_A_SIZE = 4  # one size costs the recurrence about what this many boxes cost the table


def count_of(m: Sequence[int], k: int | None) -> int:
    if k is None:
        return prod(capacity + 1 for capacity in m)
    if k > sum(m):
        return 0
    k, sizes = min(k, sum(m) - k), Counter(m)  # the gaps can be placed instead of the pebbles
    terms = prod(min(boxes, k // (capacity + 1)) + 1 for capacity, boxes in sizes.items())
    # Vast boxes have fewer overflows to correct for than pebbles to tabulate.
    if terms <= k * len(sizes) // (len(m) or 1):
        return signed_total(m, k)
    return count_by_recurrence(m, k) if BOXES_A_SIZE * len(sizes) <= len(m) else count_leaves(m, k)

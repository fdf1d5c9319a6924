"""Count for many boxes of few sizes, by a recurrence whose cost does not grow with the boxes."""

from collections import Counter
from collections.abc import Sequence


def count_by_recurrence(m: Sequence[int], k: int) -> int:
    """The coefficient of x^k in f, the product of (1 − x^p) / (1 − x) with p = capacity + 1.

    The derivative of log f gives j·f[j] = n·(f[j−1] + f[j−2] + …), less p·(f[j−p] + f[j−2p] + …)
    for each box. Both are running sums, and equal boxes share one.
    """
    periods = Counter(capacity + 1 for capacity in m if capacity < k)
    strides = [
        (period, period * boxes, [1] + [0] * (period - 1)) for period, boxes in periods.items()
    ]
    ways = so_far = 1
    for j in range(1, k + 1):
        overflowing = sum(weight * sums[j % period] for period, weight, sums in strides)
        ways = (len(m) * so_far - overflowing) // j
        so_far += ways
        for period, _, sums in strides:
            sums[j % period] += ways
    return ways

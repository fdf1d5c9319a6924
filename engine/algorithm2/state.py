"""Algorithm 2's variables, and the values that they start with."""

from collections.abc import Sequence
from itertools import accumulate

from ..memory import Memory
from ..vectors import first_vector, room_from

TEMPORARIES = ("lower", "upper", "lower1", "upper1", "next", "ii", "next_landing")


class State(Memory):
    """The ``TEMPORARIES`` exist only from their first write in a move to the end of that move."""

    k: int
    sum: list[int]
    up: list[int]
    up1: list[int]
    down: list[int]
    solve: list[int]
    mark: list[int]
    up_point: int
    lower: int
    upper: int
    lower1: int
    upper1: int
    next: int
    ii: int
    next_landing: int

    def forget_temporaries(self) -> None:
        for name in TEMPORARIES:
            vars(self).pop(name, None)


def first_level(m: Sequence[int], a: Sequence[int], repaired: bool) -> int:
    """The paper's ``i0``: the last box that the first vector, ``a``, does not fill."""
    # With every box full, the appendix's loop runs out and leaves its counter at 1.
    i0 = max((i + 1 for i in range(len(m)) if a[i] < m[i]), default=1)
    return max(min(i0, len(m) - 1), 0) if repaired else i0  # Repair: the last box has no choice.


def set_up(m: Sequence[int], k: int, repaired: bool = True) -> State:
    """The state at the first output. When ``repaired``, needs ``0 < m[i]`` and ``k <= sum(m)``."""
    n = len(m)
    a = first_vector(m, k)
    i0 = first_level(m, a, repaired)
    finished = repaired and (n < 2 or k in (0, sum(m)))  # Repair: one answer, output once.
    levels = range(1, n + 1)
    before = list(accumulate(a, initial=0))
    return State(
        k=k,
        n=n,
        i=0 if finished else i0,
        up_point=0,
        a=[0, *a, 0],
        m=[0, *m, 0],
        b=[0, *room_from(m)],
        d=[0, *(1 if i <= i0 else -1 for i in levels), 0],
        sum=[0, *(before[i - 1] + 1 if i > i0 else before[i - 1] for i in levels), 0],
        up=[0, *levels, 0],
        up1=[0, *levels, 0],
        down=[0, *(n - 1 if i < n else 0 for i in levels), 0],
        solve=[n] * (n + 1) + [0],
        mark=[0] * (n + 2),
    )

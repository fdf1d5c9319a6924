"""Algorithm 2's loop, tuned for speed.

``tracing/programs/algorithm2.py`` has the same loop line by line. Tests hold the two equal, array
for array, after every move. ``docs/algorithm.md`` explains the repairs, and ``scripts/prove`` reads
``run`` from this file to prove it.
"""

from collections.abc import Generator, Iterator, Sequence
from itertools import chain, compress, repeat

from ..vectors import Vector, usable_boxes
from .state import State, set_up

Move = tuple[int, int]


def run(state: State, a: list[int]) -> Generator[Move, None, None]:
    """Make the moves on ``a``, which indexes from 0, and yield each as ``(source, dest)``.

    The loop has no inner loop, so each move is O(1) in the worst case. Line 8's guard is
    left out: with the repairs it always passes. Closing the generator updates ``state``.
    """
    m, d, up, up1 = state.m, state.d, state.up, state.up1
    down, solve, mark = state.down, state.solve, state.mark
    k, i, bottom, beyond = state.k, state.i, state.n - 1, state.b[1:]
    unplaced = [k - placed for placed in state.sum]
    # Comparisons stay inside `if`, where Python runs them fastest.
    try:
        while i:
            above = i - 1
            other = solve[i] - 1
            left = unplaced[i]
            step = d[i]
            label = a[above] = a[above] + step
            a[other] -= step
            if (
                (label != left and label != m[i])
                if step > 0
                else (label and label != left - beyond[i])
            ):
                up[i] = i
            else:  # a last child
                ancestor = up[above]
                up[above] = above
                forced = left - beyond[i]  # what the later boxes have no room for
                left1, forced1 = left - d[ancestor], forced - d[ancestor]
                lower1 = forced1 if forced1 > 0 else 0
                upper1 = m[i] if m[i] < left1 else left1
                following = upper1 if step > 0 else lower1
                solve[ancestor] = i if following != label else other + 1
                mark[ancestor] = 1
                d[i] = -step
                if lower1 == upper1:
                    down[up1[above]] = i
                    if i == bottom or following == left or following == forced:
                        up1[i] = i
                    else:
                        up1[i] = up1[above]
                else:
                    unplaced[i] = left1
                    if i == bottom or following == left1 or following == forced1:
                        down[ancestor] = up1[i] = i
                    else:
                        down[ancestor] = down[i]
                        up1[i] = up1[above]
                up1[above] = above
                mark[i] = 1
                if i == bottom or label == left or label == forced:
                    up[i] = i
                    up1[i] = i  # Repair: going up resets up1 along with up.
                    i = ancestor
                    yield (other, above) if step > 0 else (above, other)
                    continue
                up[i] = ancestor
            below = down[i]
            if not mark[below]:
                solve[below] = other + 1
            mark[i] = 0
            i = below
            yield (other, above) if step > 0 else (above, other)
    finally:
        state.i = i
        state.a[1:-1] = a
        state.sum[:] = [k - left for left in unplaced]


def box_moves(m: Sequence[int], k: int) -> Iterator[Move]:
    """The moves between boxes indexed from 0. Needs ``k <= sum(m)``."""
    boxes = usable_boxes(m)
    state = set_up([m[box] for box in boxes], k)
    return run(state, list(state.vector)) if len(boxes) == len(m) else _box_moves(state, boxes)


def vectors(state: State, boxes: Sequence[int], n: int) -> Iterator[Vector]:
    """Every vector from ``state`` on. Its levels stand for ``boxes``, out of ``n``."""
    a = [0] * n
    for box, pebbles in zip(boxes, state.vector, strict=True):
        a[box] = pebbles
    moves = run(state, a) if len(boxes) == n else _applied(_box_moves(state, boxes), a)
    # One copy of `a` after each move, without a second Python frame in the way.
    return chain([tuple(a)], map(tuple, compress(repeat(a), moves)))


def _box_moves(state: State, boxes: Sequence[int]) -> Iterator[Move]:
    """The moves, with each level turned into the box that it stands for."""
    return ((boxes[source], boxes[dest]) for source, dest in run(state, list(state.vector)))


def _applied(moves: Iterator[Move], a: list[int]) -> Iterator[Move]:
    """Make each move on ``a`` as it passes."""
    for source, dest in moves:
        a[source] -= 1
        a[dest] += 1
        yield source, dest

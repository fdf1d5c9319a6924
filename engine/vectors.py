"""Facts about single vectors and pairs of them. Boxes index from 0."""

from collections.abc import Sequence
from itertools import accumulate, compress, count, starmap
from operator import ne

Vector = tuple[int, ...]


def usable_boxes(m: Sequence[int]) -> list[int]:
    """Those that can hold something. The loops run only on these, which the paper's does not."""
    return [box for box, capacity in enumerate(m) if capacity]


def room_from(m: Sequence[int]) -> list[int]:
    """The paper's ``b``: what each box and those after it hold, then a final 0."""
    return list(accumulate(reversed(m), initial=0))[::-1]


def first_vector(m: Sequence[int], k: int) -> list[int]:
    """Where every order starts: the boxes filled from the right."""
    beyond = room_from(m)[1:]
    return [min(capacity, max(k - room, 0)) for capacity, room in zip(m, beyond, strict=True)]


def items_of(a: Sequence[int]) -> list[int]:
    """The in-place form, sorted: the box of each pebble."""
    return [box for box, pebbles in enumerate(a) for _ in range(pebbles)]


def changes(old: Sequence[int], new: Sequence[int]) -> dict[int, int]:
    """What each changed box gains, from left to right."""
    changed = compress(count(), starmap(ne, zip(old, new, strict=True)))
    return {box: new[box] - old[box] for box in changed}


def transfers(old: Sequence[int], new: Sequence[int]) -> list[tuple[int, int]]:
    """One ``(source, dest)`` for each pebble that must move to turn ``old`` into ``new``."""
    gains = changes(old, new).items()
    sources = [box for box, gain in gains for _ in range(-gain)]
    dests = [box for box, gain in gains for _ in range(gain)]
    return list(zip(sources, dests, strict=True))

"""What every format yields."""

from collections.abc import Iterator
from typing import NamedTuple


class Progress(NamedTuple):
    done: int
    total: int


Pieces = Iterator[bytes | Progress]

"""A stretch of steps."""

from typing import NamedTuple


class Span(NamedTuple):
    """Both ends included. Not a ``range``, whose length must fit a machine word."""

    first: int
    last: int

    @property
    def size(self) -> int:
        return self.last - self.first + 1

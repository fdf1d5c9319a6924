"""What every format yields, and the views it is made from."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from webapp.model.span import Span
from webapp.model.view import View


class Progress(NamedTuple):
    done: int
    total: int


Pieces = Iterator[bytes | Progress]


def each_view(view: View, span: Span) -> Iterator[tuple[View, Progress]]:
    for done in range(1, span.size + 1):
        yield replace(view, step=span.first + done - 1), Progress(done, span.size)

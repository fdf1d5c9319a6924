"""The ``from`` and ``to`` of an embed or an export."""

from typing import NamedTuple

from webapp.errors import InputError
from webapp.reading.query import Params, read_step_of
from webapp.view import View
from webapp.words.numbers import brief


class Span(NamedTuple):
    """Both ends included. Not a ``range``, whose length must fit a machine word."""

    first: int
    last: int

    @property
    def size(self) -> int:
        return self.last - self.first + 1


def read_span(params: Params, view: View) -> Span:
    first = read_step_of(view, params.get("from") or "0", "from")
    last = read_step_of(view, params.get("to") or "last", "to")
    if first > last:
        raise InputError(
            "to", f"The range ends at {brief(last)}, before its start, {brief(first)}."
        )
    return Span(first, last)


def read_embed_span(params: Params, view: View) -> Span | None:
    return read_span(params, view) if params.get("from") or params.get("to") else None

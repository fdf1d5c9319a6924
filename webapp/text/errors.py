"""The one error that users see, and the other readings that may be offered with it."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple


class Hint(NamedTuple):
    """Another way that the boxes might have been meant, as text that is read that way."""

    message: str
    m: str
    k: int | None = None  # only where the number of pebbles changes too


class InputError(ValueError):
    """Something typed or linked is wrong; ``field`` names the parameter."""

    def __init__(self, field: str, message: str, hints: Sequence[Hint] = ()) -> None:
        super().__init__(message)
        self.field, self.message, self.hints = field, message, tuple(hints)


@contextmanager
def writing_to(place: object = None) -> Iterator[None]:
    """Turn a failed write, as on a full disk, into a message. It names ``place``, or the file."""
    try:
        yield
    except OSError as error:
        place = place or error.filename or "the output"
        raise InputError("output", f"Cannot write {place}: {error.strerror}.") from None


def quoted(text: str) -> str:
    """The offending text, short and printable enough for a one-line message."""
    shown = "".join(char if char.isprintable() else " " for char in text[:41])
    return f"“{shown[:40]}…”" if len(text) > 40 else f"“{shown}”"

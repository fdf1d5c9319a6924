"""The one error that users see, and the other readings that may be offered with it."""

from collections.abc import Sequence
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


def quoted(text: str) -> str:
    """The offending text, short and printable enough for a one-line message."""
    shown = "".join(char if char.isprintable() else " " for char in text[:41])
    return f"“{shown[:40]}…”" if len(text) > 40 else f"“{shown}”"

"""A sentence as data: which statement it makes, of what, and which nodes it points at."""

from collections.abc import Iterable, Mapping
from enum import Enum, StrEnum
from string import Formatter
from typing import Any, NamedTuple

from engine.tracing.events import Cell
from webapp.display.words.values import value_text
from webapp.text.formats import counted, ending


class Role(StrEnum):
    """What a node is to the words. The value is its label in the picture."""

    RETURN_ANCESTOR = "return ancestor"
    UP_POINT = "up-point"
    LANDING = "landing point"
    NEXT = "next"
    OPPOSITE = "opposite path"
    LATER_SOLUTION = "later solution point"
    LATER_LANDING = "later landing point"
    UNNAMED = ""


class Spot(NamedTuple):
    """The node on ``level`` of the path to the leaf of ``step``."""

    role: Role
    step: int
    level: int


class Saying(Enum):
    """A kind of claim, whose value is its template. Calling it makes a claim."""

    def __call__(self, *spots: Spot, **about: Any) -> "Claim":
        return Claim(self, about, spots)


class Claim(NamedTuple):
    saying: Saying
    about: Mapping[str, Any]
    spots: tuple[Spot, ...]

    def __str__(self) -> str:
        return _Wording(self.about.get("cell")).format(self.saying.value, **self.about)


class Said(NamedTuple):
    text: str
    claims: tuple[Claim, ...] = ()

    @staticmethod
    def of(claims: Iterable[Claim]) -> "Said":
        made = tuple(claims)
        return Said(" ".join(map(str, made)), made)

    @property
    def spots(self) -> list[Spot]:
        return list(dict.fromkeys(spot for claim in self.claims for spot in claim.spots))


class _Wording(Formatter):
    """Fields may be ``step``, ``pebbles``, ``value`` (of the claim's cell), or ``yes|no``."""

    def __init__(self, cell: Cell | None) -> None:
        self.cell = cell

    def format_field(self, value: Any, format_spec: str) -> str:
        if "|" in format_spec:
            return format_spec.split("|")[not value]
        if format_spec == "value" and self.cell:
            return value_text(self.cell, value)
        if format_spec == "pebbles":
            return counted(value, "pebble")
        return ending(value) if format_spec == "step" else str(value).replace("-", "−")

"""Dice, and other boxes with a lower bound. They are refused, with the input that does the same."""

import re

from webapp.reading.notations.notation import Entry, Notation, Reading
from webapp.reading.notations.typed import Typed
from webapp.text import limits
from webapp.text.errors import InputError

NAMED = r"(?:(?P<name>[^\W\d][\w ]{0,39}?) ?(?::|=|∈| in ) ?)?"
NAME = r"(?P<name>[^\W\d][\w ]{0,39})"
LOW, HIGH, TIMES = r"(?P<low>\d{1,9})", r"(?P<high>\d{1,9})", r"(?: ?[x×*] ?(?P<times>\d{1,9}))?"
RANGES = [
    re.compile(pattern)
    for pattern in (
        rf"(?P<times>\d{{1,9}}) ?[dD]{HIGH}",
        r"(?P<times>\d{1,9}) dice",
        rf"{NAMED}[\[({{]?{LOW} ?(?:\.\.\.?|-| to ) ?{HIGH}[\])}}]?{TIMES}",
        rf"{LOW} ?(?:\.\.|-| to ) ?{HIGH} {NAME}",
        rf"at least {LOW} {NAME}",
        rf"{LOW} ?(?:<=|≤) ?(?P<name>\w{{1,40}}) ?(?:<=|≤) ?{HIGH}",
    )
]
ONE_DIE = re.compile(rf"[dD]{HIGH}")
FROM_NONE = re.compile(rf"(?:up to |at most )?{HIGH} {NAME}")
FACES = 6


class LowerBoundsError(InputError):
    """The same input without them is ``m``, with ``fewer`` pebbles; it holds up to ``room``."""

    def __init__(self, m: str, fewer: int, room: int) -> None:
        super().__init__(
            "m",
            f"A box may always be empty, so count only the pebbles above each lower bound: type "
            f"{m}, with {fewer:,} fewer {'pebble' if fewer == 1 else 'pebbles'} than the total.",
        )
        self.m, self.fewer, self.room = m, fewer, room


def _matches(text: str) -> list[re.Match[str] | None]:
    parts = [part.strip() for part in re.split(r"[,;+\n]| and ", text) if part.strip()]
    if len(parts) == 1 and all(map(_match, parts[0].split())):
        parts = parts[0].split()
    # In a list with no other dice, d6 is a name like x1.
    ranged = any(map(_match, parts))
    dice = ranged or len(parts) == 1
    return [
        _match(part)
        or (ONE_DIE.fullmatch(part) if dice else None)
        or (FROM_NONE.fullmatch(part) if ranged else None)
        for part in parts
    ]


def _match(text: str) -> re.Match[str] | None:
    return next(filter(None, (pattern.fullmatch(text) for pattern in RANGES)), None)


def _ranges(typed: Typed) -> list[tuple[int, Entry]]:
    """Each lower bound, with the box that holds what is above it. Empty unless all are ranges."""
    matches = _matches(typed.body)
    ranges = []
    for match in filter(None, matches):
        found = {name: text for name, text in match.groupdict().items() if text}
        low, high = int(found.get("low", match.re is not FROM_NONE)), int(found.get("high", FACES))
        above = None if "low" in found and "high" not in found else high - low
        if (above or 0) >= 0 and (times := int(found.get("times", 1))):
            ranges.append((low, Entry(found.get("name", ""), above, times)))
    return ranges if len(ranges) == len(matches) else []


def _parse(typed: Typed) -> Reading:
    ranges = _ranges(typed)
    entries = [entry for _, entry in ranges]
    if not all(entry.name and entry.repeats == 1 for entry in entries):
        entries = [entry._replace(name="") for entry in entries]
    if not (fewer := sum(low * entry.repeats for low, entry in ranges)):
        return Reading(entries)
    m = ", ".join(
        f"{name}:{'∞' if count is None else count}"
        if name
        else f"{count}x{repeats}".removesuffix("x1")
        for name, count, repeats in entries
    )
    raise LowerBoundsError(
        m, fewer, sum(limits.PEBBLES if e.size is None else e.size * e.repeats for e in entries)
    )


BOUNDS = Notation("ranges", _ranges, _parse)

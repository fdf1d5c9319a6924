"""The paper's terms, which explain themselves wherever they appear."""

import re

from markupsafe import Markup, escape

GLOSSARY = {
    "pivot": "The first level at which two neighbouring leaves differ. The walk crosses from one "
    "sibling to the next there.",
    "solution point": "The other level that changes. It makes up for the pebble that the pivot "
    "gains or loses.",
    "return ancestor": "The old path's node on the pivot level: the deepest one with a sibling "
    "still to visit.",
    "up-point": "The old path's deepest node that has a sibling. A straight line runs from it to "
    "the leaf.",
    "landing point": "The new path's deepest node that has a sibling. A straight line runs from "
    "it to the leaf.",
    "opposite path": "The path that the walk will take after it next crosses higher up: first "
    "children all the way down.",
    "parity": "Even or odd. An even node lists its children from fewest pebbles to most, and an "
    "odd node from most to fewest.",
    "Gray code": "An order in which neighbours differ by one small change.",
    "loopless": "Doing a bounded amount of work between outputs, however large the input.",
}
TERM = re.compile(rf"\b({'|'.join(GLOSSARY)})\b", re.IGNORECASE)
_SPELLINGS = {term.lower(): term for term in GLOSSARY}


def term_id(term: str) -> str:
    return "term-" + term.lower().replace(" ", "-")


def explained(text: str) -> Markup:
    """The text as HTML, with the first use of each term tied to its definition."""
    pieces = []
    seen: set[str] = set()
    for place, piece in enumerate(TERM.split(text)):
        if place % 2 and piece.lower() in _SPELLINGS.keys() - seen:
            seen.add(piece.lower())
            span = Markup('<span class="term" tabindex="0" aria-describedby="{}">{}</span>')
            pieces.append(span.format(term_id(piece), piece))
        else:
            pieces.append(escape(piece))
    return Markup().join(pieces)

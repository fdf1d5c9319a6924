"""The Examples menu."""

from typing import NamedTuple

from webapp.model.names import ANY, Panel
from webapp.navigation.query import EXAMPLE_1
from webapp.sources.printed import PrintedSource

SCRABBLE = (
    "A:9 B:2 C:2 D:4 E:12 F:2 G:3 H:2 I:9 J:1 K:1 L:4 M:2 N:6 O:8 P:2 Q:1 R:6 S:4 T:6 U:4 V:2 W:2 "
    "X:1 Y:2 Z:1 ?:2"
)
FAULTY = {"m": "1, 3, 1, 1, 1, 1", "k": "4", "variant": PrintedSource.name, "panel": Panel.FAULTS}


class Example(NamedTuple):
    title: str
    note: str
    params: dict[str, str]


EXAMPLES = (
    Example("The paper's Example 1", "Four pebbles in five boxes", EXAMPLE_1),
    Example("Plain combinations", "Choose 3 of 6: each box holds one", {"m": "1x6", "k": "3"}),
    Example(
        "The binary Gray code", "Four boxes of 1, any number of pebbles", {"m": "1x4", "k": ANY}
    ),
    Example(
        "The divisors of 360",
        "Any choice of its prime factors",
        {"m": "two:3, three:2, five:1", "k": ANY},
    ),
    Example("Compositions", "Write 4 as a sum of three numbers", {"m": "4x3", "k": "4"}),
    Example("A word", "Three letters from MISSISSIPPI", {"m": "MISSISSIPPI", "k": "3"}),
    Example(
        "Three dice that total 7",
        "Each die shows 1, plus its pebbles",
        {"m": "red:5, green:5, blue:5", "k": "4"},
    ),
    Example("Scrabble racks", "Seven tiles from the English bag", {"m": SCRABBLE, "k": "7"}),
    Example("Beyond counting", "Forty boxes of 4, half full", {"m": "4x40", "k": "80"}),
    Example("The bug in the paper", "The printed program goes wrong on this", FAULTY),
)

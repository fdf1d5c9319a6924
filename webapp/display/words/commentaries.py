"""What is said of each program: its variables, its repairs and its lines."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from engine.tracing.events import Event, Phase, Values
from engine.tracing.program import Program
from engine.tracing.programs.paper import Algorithm2, Line
from engine.tracing.programs.recursion import Recursion
from webapp.display.words import algorithm2_lines, recursion_lines


class Commentary(NamedTuple):
    method: str  # how it finds a move, after "found"
    meanings: Mapping[str, str]  # by variable
    explain_line: Callable[[Event, Values, Values], str]  # from the values before and after it
    repairs: Mapping[int, str] = {}  # by line
    footnote: tuple[str, str] | None = None  # a shorthand in its listing, and what that means


_SHARED = {
    "a": "Pebbles in each box",
    "m": "Capacity of each box",
    "b": "Room in this box and those after it",
    "d": "+1 while the level counts up, −1 while it counts down",
}
_COMMENTARIES: dict[type, Commentary] = {
    Algorithm2: Commentary(
        "in constant time by the paper's Algorithm 2",
        _SHARED
        | {
            "sum": "Pebbles in the boxes before this one, when the level is next visited",
            "up": "The level to go back up to",
            "up1": "The level whose down is still to be settled",
            "down": "The level to land on after crossing here",
            "solve": "The solution point for a crossing here",
            "mark": "Whether solve is ready",
            "i": "The current level",
            "k": "The number of pebbles",
            "n": "The last level",
            "lower": "The fewest pebbles that box i can hold here",
            "upper": "The most pebbles that box i can hold here",
            "lower1": "lower, on the opposite path",
            "upper1": "upper, on the opposite path",
            "next": "The label of the opposite path's node on this level",
            "ii": "The level just left",
            "up_point": "Whether a straight line runs from this node to its leaf",
            "next_landing": "Whether the opposite path's node is a landing point",
        },
        algorithm2_lines.explain_line,
        repairs={
            Line.FILL: "Boxes that hold nothing are skipped.",
            Line.START: "The last box never has a choice.",
            Line.REPEAT: "A single answer is output only once.",
            Line.GO_UP: "The paper resets up[ii] but leaves up1[ii] stale.",
        },
        footnote=("straight(x)", "sum[i] + x is k or k − b[i+1], or i = n−1."),
    ),
    Recursion: Commentary(
        "by recursion",
        _SHARED
        | {
            "k": "Pebbles left for the call on this level",
            "lower": "The fewest that call can put in its box",
            "upper": "The most that call can put in its box",
            "j": "That call's loop counter",
            "i": "The level of the running call",
            "n": "The last level",
        },
        recursion_lines.explain_line,
    ),
}
OUTLINE = {
    Phase.UP: "Go up from the up-point to the return ancestor: the deepest node with a "
    "sibling left.",
    Phase.CROSS: "Cross to that sibling. One pebble moves between the pivot and the "
    "solution point.",
    Phase.DOWN: "Go down to the landing point, leaving notes for the way back.",
}


def commentary_on(program: Program | type[Program]) -> Commentary:
    kind = program if isinstance(program, type) else type(program)
    return next(_COMMENTARIES[base] for base in kind.__mro__ if base in _COMMENTARIES)

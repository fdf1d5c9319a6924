"""What is said of each program: its variables, its repairs and its lines."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from engine.tracing.events import Cell, Phase
from engine.tracing.program import Program
from engine.tracing.programs.algorithm1 import Algorithm1, Algorithm1Line
from engine.tracing.programs.algorithm2 import Algorithm2, Algorithm2Line
from engine.tracing.programs.recursion import Recursion
from webapp.display.words import algorithm1, recursion
from webapp.display.words.algorithm2 import cells, lines
from webapp.display.words.claims import Explanation
from webapp.navigation.snapshot import Snapshot
from webapp.sources.source import Source


class Commentary(NamedTuple):
    """The words that go with one program."""

    method: str  # how it finds a move, after "found"
    meanings: Mapping[str, str]  # by variable
    explain_line: Callable[[Source, int, int], Explanation]  # at a step, and a place in its trace
    explain_cell: Callable[[Snapshot, Cell], Explanation] = lambda snapshot, cell: Explanation("")
    repairs: Mapping[int, str] = {}  # by line
    ports: Mapping[str, str] = {}  # whole programs to copy, by language, under static/programs
    headings: Mapping[int, str] = {}  # by the first line of each group
    remarks: Mapping[int, str] = {}  # by line
    footnote: tuple[str, str] | None = None  # a shorthand in its listing, and what that means


def _recursion_line(source: Source, step: int, at: int) -> Explanation:
    trace = source.program.trace(step)
    before, after = trace.values_after(at - 1), trace.values_after(at)
    return Explanation(recursion.explain_line(trace.event(at), before, after))


_SHARED = {
    "a": "Pebbles in each box",
    "m": "Capacity of each box",
    "b": "Capacity of this box and those after it, added up",
    "d": "Which way the level counts: +1 up, −1 down",
}
_COMMENTARIES: dict[type, Commentary] = {
    Algorithm2: Commentary(
        "in constant time by Algorithm 2 of Takaoka's paper (2015)",
        _SHARED
        | {
            "d": "Which way the level will next move: +1 up, −1 down",
            "sum": "Pebbles in the earlier boxes, when the level next moves",
            "up": "The level to go back up to, once everything under a last child is done",
            "up1": "Like up, but for line 24: the level whose down it writes",
            "down": "The level to land on after this level moves",
            "solve": "The solution point for when this level moves",
            "mark": "True if solve is ready on this level, and must not be overwritten",
            "i": "The current level",
            "k": "The number of pebbles",
            "n": "The last level",
            "lower": "The fewest pebbles that the pivot's box can hold here",
            "upper": "The most pebbles that the pivot's box can hold here",
            "lower1": "lower, on the opposite path if there is one",
            "upper1": "upper, on the opposite path if there is one",
            "next": "What this box holds on the opposite path, if there is one",
            "ii": "The level just left",
            "up_point": "True at a last child that has only one leaf under it",
            "next_landing": "Whether the opposite path lands here, if it has a choice here",
        },
        lines.explain_line,
        cells.explain_cell,
        repairs={
            Algorithm2Line.FILL: "Boxes that hold nothing are skipped.",
            Algorithm2Line.START: "The last box never has a choice.",
            Algorithm2Line.REPEAT: "A single answer is output only once.",
            Algorithm2Line.GO_UP: "The paper resets up[ii] but leaves up1[ii] stale.",
        },
        ports={"Python": "algorithm2.py", "C": "algorithm2.c"},
        headings={
            Algorithm2Line.FILL: "Set up",
            Algorithm2Line.OUTPUT: "Move the pebble",
            Algorithm2Line.LAST_CHILD: "At a last child, prepare a later move",
            Algorithm2Line.WHICH_WAY: "Go up or down",
        },
        remarks={
            Algorithm2Line.LOWER: "fewest it can hold",
            Algorithm2Line.UPPER: "most it can hold",
            Algorithm2Line.CROSS: "the pivot",
            Algorithm2Line.SOLVE: "the solution point",
            Algorithm2Line.RESET_UP: "come back here",
            Algorithm2Line.PASS_UP: "the way back",
            Algorithm2Line.NEXT: "opposite path",
            Algorithm2Line.MARK: "protect solve",
            Algorithm2Line.UP_POINT: "one leaf below?",
            Algorithm2Line.NEXT_LANDING: "will it land here?",
            Algorithm2Line.CASE_1: "no choice here",
            Algorithm2Line.CASE_2: "it lands here",
            Algorithm2Line.CASE_3: "it lands lower",
            Algorithm2Line.FLIP: "turn round",
            Algorithm2Line.WHICH_WAY: "go up",
            Algorithm2Line.GO_DOWN: "go down",
        },
        footnote=("straight(x)", "sum[i] + x is k or k − b[i+1], or i = n−1."),
    ),
    Algorithm1: Commentary(
        "in constant time by Algorithm 1 of Takaoka's paper (2015)",
        _SHARED
        | {
            "p": "The parity: 0 if the level will next count up, 1 if down",
            "up": "The level to go back up to, once everything under a last child is done",
            "i": "The current level",
            "n": "The last level",
        },
        algorithm1.explain_line,
        repairs={
            Algorithm1Line.GO_ON: "The paper has this inside line 10's block, so it would never "
            "go down from a node that is no last child.",
            Algorithm1Line.LAST_OUTPUT: "The paper's Algorithm 1 leaves out the last output.",
        },
        footnote=("Lines 12 and 13", "not needed, as the pile makes up for every move."),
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
        _recursion_line,
    ),
}
OUTLINE = {
    Phase.UP: "Go up from the up-point to the return ancestor: the deepest node with a "
    "sibling left.",
    Phase.CROSS: "Cross to that sibling. One pebble moves between the pivot and the "
    "solution point.",
    Phase.DOWN: "Go down through first children to the landing point.",
}


def commentary_on(program: Program | type[Program]) -> Commentary:
    kind = program if isinstance(program, type) else type(program)
    return next(_COMMENTARIES[base] for base in kind.__mro__ if base in _COMMENTARIES)

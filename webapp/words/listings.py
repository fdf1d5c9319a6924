"""The programs as the debugger shows them. Algorithm 2 keeps the paper's line numbers."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from webapp.view import View


class Line(NamedTuple):
    number: int
    indent: int
    text: str
    repair: str = ""


@dataclass(frozen=True)
class Listing:
    title: str
    lines: tuple[Line, ...]
    runnable: frozenset[int]
    arrays: dict[str, str]  # each with what it means
    scalars: dict[str, str]


_SHARED = {
    "a": "Pebbles in each box",
    "m": "Capacity of each box",
    "b": "Room in this box and those after it",
}
_DIRECTION = {"d": "+1 while the level counts up, −1 while it counts down"}

_ALGORITHM_2 = (
    Line(1, 0, "fill a from the right; set sum and d", "Boxes that hold nothing are skipped."),
    Line(2, 0, "up, up1 ← own level; down ← n−1; solve ← n"),
    Line(3, 0, "i ← min(last box not full, n−1)", "The last box never has a choice."),
    Line(4, 0, "repeat, unless there is one answer", "A single answer is output only once."),
    Line(5, 1, "output a"),
    Line(6, 1, "lower ← max(k − b[i+1] − sum[i], 0)"),
    Line(7, 1, "upper ← min(k − sum[i], m[i])"),
    Line(8, 1, "if a[i] ≠ (upper if d[i] > 0 else lower):"),
    Line(9, 2, "a[i] ← a[i] + d[i]"),
    Line(10, 2, "a[solve[i]] ← a[solve[i]] − d[i]"),
    Line(12, 1, "up[i] ← i"),
    Line(13, 1, "if a[i] = (upper if d[i] > 0 else lower):"),
    Line(14, 2, "up[i] ← up[i−1];  up[i−1] ← i−1"),
    Line(15, 2, "lower1 ← max(k − b[i+1] − sum[i] − d[up[i]], 0)"),
    Line(16, 2, "upper1 ← min(k − sum[i] − d[up[i]], m[i])"),
    Line(17, 2, "next ← upper1 if d[i] > 0 else lower1"),
    Line(18, 2, "solve[up[i]] ← i if a[i] ≠ next else solve[i]"),
    Line(19, 2, "mark[up[i]] ← true;  mark[i] ← true"),
    Line(20, 2, "up_point ← straight(a[i])"),
    Line(21, 2, "if lower1 ≠ upper1:  sum[i] ← sum[i] + d[up[i]]"),
    Line(22, 2, "next_landing ← straight(next)"),
    Line(23, 2, "up1[i] ← up1[i−1];  up1[i−1] ← i−1"),
    Line(24, 2, "if lower1 = upper1:  down[up1[i]] ← i"),
    Line(25, 2, "else if next_landing:  down[up[i]] ← i"),
    Line(26, 2, "else:  down[up[i]] ← down[i]"),
    Line(27, 2, "if next_landing:  up1[i] ← i"),
    Line(28, 2, "d[i] ← −d[i]"),
    Line(30, 1, "if up_point:"),
    Line(
        31,
        2,
        "ii ← i;  i ← up[i];  up[ii], up1[ii] ← ii;  up_point ← false",
        "The paper resets up[ii] but leaves up1[ii] stale.",
    ),
    Line(33, 1, "else:  if not mark[down[i]]:  solve[down[i]] ← solve[i]"),
    Line(34, 2, "mark[i] ← false;  i ← down[i]"),
    Line(36, 0, "until i = 0"),
    Line(37, 0, "output a"),
)
_AS_PRINTED = {
    3: "i ← last box not full",
    4: "repeat",
    31: "ii ← i;  i ← up[i];  up[ii] ← ii;  up_point ← false",
}

REPAIRED = Listing(
    "Algorithm 2",
    _ALGORITHM_2,
    frozenset(line.number for line in _ALGORITHM_2 if line.number >= 5),
    _SHARED
    | _DIRECTION
    | {
        "sum": "Pebbles in the boxes before this one, when the level is next visited",
        "up": "The level to go back up to",
        "up1": "The level whose down is still to be settled",
        "down": "The level to land on after crossing here",
        "solve": "The solution point for a crossing here",
        "mark": "Whether solve is ready",
    },
    {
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
)
PRINTED = replace(
    REPAIRED,
    title="Algorithm 2 as printed",
    lines=tuple(
        line._replace(text=_AS_PRINTED.get(line.number, line.text)) for line in _ALGORITHM_2
    ),
)


def _recursion(title: str, loop: str, twisted: bool) -> Listing:
    lines = (
        Line(1, 0, "mset(i, k):"),
        Line(2, 1, "if i > n:  output a and return"),
        Line(3, 1, "lower ← max(k − b[i+1], 0)"),
        Line(4, 1, "upper ← min(m[i], k)"),
        Line(5, 1, loop),
        Line(6, 2, "a[i] ← j"),
        Line(7, 2, "mset(i+1, k − j)"),
        *([Line(8, 1, "d[i] ← −d[i]")] if twisted else []),
        Line(9, 1, "return"),
    )
    own = {
        "k": "Pebbles left for the call on this level",
        "lower": "The fewest that call can put in its box",
        "upper": "The most that call can put in its box",
        "j": "That call's loop counter",
    }
    return Listing(
        title,
        lines,
        frozenset(line.number for line in lines[1:]),
        _SHARED | (_DIRECTION if twisted else {}) | own,
        {"i": "The level of the running call", "n": "The last level"},
    )


LEX = _recursion("Lexicographic recursion", "for j from lower up to upper:", twisted=False)
RECURSIVE = _recursion(
    "Gray code recursion", "for j from lower to upper, backwards if d[i] < 0:", twisted=True
)

OUTLINE = {
    "up": "Go up from the up-point to the return ancestor: the deepest node with a sibling left.",
    "cross": "Cross to that sibling. One pebble moves between the pivot and the solution point.",
    "down": "Go down to the landing point, leaving notes for the way back.",
}


def listing_for(view: View) -> Listing:
    if view.order == "loopless":
        return PRINTED if view.printed else REPAIRED
    return LEX if view.order == "lex" else RECURSIVE

"""Section 2's two recursive procedures, on an explicit call stack so that any depth works.

``k``, ``lower``, ``upper`` and ``j`` are local to a call; the call on level ``i`` keeps them
in cell ``i``. The tree gives the whole stack at any step, so nothing is replayed.
"""

from collections.abc import Iterator

from engine.memory import Memory
from engine.tracing.events import Event, Phase
from engine.tracing.listing import Listing, Statement
from engine.tracing.program import Program
from engine.tree import vector_of

LOCALS = ("k", "lower", "upper", "j")


class Line:
    HEADING, OUTPUT, LOWER, UPPER, LOOP, ASSIGN, CALL, FLIP, RETURN = range(1, 10)


class Stack(Memory):
    k: list[int]
    lower: list[int]
    upper: list[int]
    j: list[int]


def _listing(title: str, loop: str, twisted: bool) -> Listing:
    lines = (
        Statement(Line.HEADING, 0, "mset(i, k):"),
        Statement(Line.OUTPUT, 1, "if i > n:  output a and return"),
        Statement(Line.LOWER, 1, "lower ← max(k − b[i+1], 0)"),
        Statement(Line.UPPER, 1, "upper ← min(m[i], k)"),
        Statement(Line.LOOP, 1, loop),
        Statement(Line.ASSIGN, 2, "a[i] ← j"),
        Statement(Line.CALL, 2, "mset(i+1, k − j)"),
        *([Statement(Line.FLIP, 1, "d[i] ← −d[i]")] if twisted else []),
        Statement(Line.RETURN, 1, "return"),
    )
    return Listing(
        title,
        lines,
        looping=frozenset(line.number for line in lines[1:]),
        arrays=("a", "m", "b", *(["d"] if twisted else []), *LOCALS),
        scalars=("i", "n"),
        locals=LOCALS,
    )


class Recursion(Program):
    """Either procedure. The one that has the array ``d`` twists the tree."""

    def memory_at(self, step: int) -> Stack:
        path = self.tree.path(step)
        bounds = [self.tree.labels_under(node) for node in path[:-1]]
        return Stack(
            n=len(bounds),
            i=len(path),
            a=[0, *vector_of(path), 0],
            m=[0, *self.tree.m, 0],
            b=[0, *self.tree.b],
            d=[0, *(-1 if node.odd else 1 for node in path)],
            k=[0, *(node.left for node in path)],
            lower=[0, *(lower for lower, _ in bounds), 0],
            upper=[0, *(upper for _, upper in bounds), 0],
            j=[0, *vector_of(path), 0],
        )

    def lines(self, v: Stack) -> Iterator[int]:
        """A call's level is an argument, so ``v.i`` is written for the debugger, and never read."""
        a, m, b, d, k, lower, upper, j, n = v.a, v.m, v.b, v.d, v.k, v.lower, v.upper, v.j, v.n
        twisted = "d" in self.listing.arrays
        yield Line.OUTPUT
        for i in range(n, 0, -1):
            v.i = i
            step = d[i] if twisted else 1
            if j[i] != (upper[i] if step > 0 else lower[i]):
                j[i] += step
                yield Line.LOOP
                break
            yield Line.LOOP
            if twisted:
                d[i] = -d[i]
                yield Line.FLIP
            if i == 1:
                v.i = 0
            yield Line.RETURN
        else:
            return
        while True:
            a[i] = j[i]
            yield Line.ASSIGN
            k[i + 1] = k[i] - j[i]
            v.i = i = i + 1
            yield Line.CALL
            if i > n:
                return
            yield Line.OUTPUT
            lower[i] = max(k[i] - b[i + 1], 0)
            yield Line.LOWER
            upper[i] = min(m[i], k[i])
            yield Line.UPPER
            j[i] = upper[i] if twisted and d[i] < 0 else lower[i]
            yield Line.LOOP

    def level_of(self, line: int, before: int, after: int) -> int:
        # A call line belongs to the caller, although it leaves i on the new level.
        return before if line == Line.CALL else max(after, 1)

    def place(self, line: int, level: int, earlier: list[Event]) -> tuple[Phase, int]:
        if not earlier or (len(earlier) > 1 and earlier[-1].phase != Phase.UP):
            return Phase.DOWN, level
        return Phase.CROSS if line == Line.ASSIGN else Phase.UP, level


class LexRecursion(Recursion):
    listing = _listing("Lexicographic recursion", "for j from lower up to upper:", twisted=False)


class GrayRecursion(Recursion):
    listing = _listing(
        "Gray code recursion", "for j from lower to upper, backwards if d[i] < 0:", twisted=True
    )

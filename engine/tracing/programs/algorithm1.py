"""Section 4's Algorithm 1, for vectors of any sum, with the paper's line numbers.

Its lines 12 and 13 are not needed: the solution point is always the pile, and the walk always
lands on the last level.
"""

from collections.abc import Iterator

from ...crossings import is_open
from ...memory import Memory
from ...tree import Tree
from ...vectors import usable_boxes
from ..events import Cell, Event, Phase, Values
from ..program import Program, Reach
from ..pseudocode import Pseudocode, Statement


class Algorithm1Line:
    """The paper's line numbers, by what each line does."""

    EMPTY, EVEN, START, REPEAT, OUTPUT, CROSS = 1, 3, 4, 5, 6, 7
    RESET_UP, LAST_CHILD, PASS_UP, FLIP, GO_ON, UNTIL, LAST_OUTPUT = 9, 10, 11, 14, 15, 17, 18


class Variables(Memory):
    """Algorithm 1's own arrays: the parities, and the levels to go back up to."""

    p: list[int]
    up: list[int]


STATEMENTS = (
    Statement(Algorithm1Line.EMPTY, 0, "a ← 0;  up ← level"),
    Statement(Algorithm1Line.EVEN, 0, "p ← 0"),
    Statement(Algorithm1Line.START, 0, "i ← n"),
    Statement(Algorithm1Line.REPEAT, 0, "repeat"),
    Statement(Algorithm1Line.OUTPUT, 1, "output a"),
    Statement(Algorithm1Line.CROSS, 1, "a[i] ← a[i] + (1 if p[i] = 0 else −1)"),
    Statement(Algorithm1Line.RESET_UP, 1, "up[i] ← i"),
    Statement(Algorithm1Line.LAST_CHILD, 1, "if a[i] = (m[i] if p[i] = 0 else 0):"),
    Statement(Algorithm1Line.PASS_UP, 2, "up[i] ← up[i−1];  up[i−1] ← i−1"),
    Statement(Algorithm1Line.FLIP, 2, "p[i] ← 1 − p[i]"),
    Statement(Algorithm1Line.GO_ON, 1, "i ← up[i] if i = n else n"),
    Statement(Algorithm1Line.UNTIL, 0, "until i = 0"),
    Statement(Algorithm1Line.LAST_OUTPUT, 0, "output a"),
)


class Algorithm1(Program):
    """Needs a twisted ``AnySumTree``. Boxes that hold nothing get no level."""

    pseudocode = Pseudocode(
        "Algorithm 1",
        STATEMENTS,
        looping=frozenset(
            line.number for line in STATEMENTS if line.number >= Algorithm1Line.OUTPUT
        ),
        arrays=("a", "m", "p", "up"),
        scalars=("i", "n"),
        level_valued=("i", "n", "up"),
        pointers=("up",),
    )

    def __init__(self, tree: Tree) -> None:
        super().__init__(tree, [box + 1 for box in usable_boxes(tree.m)])

    def memory_at(self, step: int) -> Variables:
        path, n = self.tree.path(step), len(self.levels)
        p, up, deepest_open = [0], [0], 0
        for level, box in enumerate(self.levels, 1):
            finished = not is_open(path, box)
            p.append(1 if path[box - 1].odd != finished else 0)
            up.append(deepest_open if finished else level)
            if finished:  # only the deepest of a run of last children keeps the way back
                up[level - 1] = level - 1
            else:
                deepest_open = level
        if n and step and path[self.levels[-1] - 1].first == step:
            # Still the way back that led to the crossing just made.
            up[n] = max(x for x, box in enumerate(self.levels, 1) if path[box - 1].first < step)
        a = [0, *(path[box].label for box in self.levels), 0]
        m = [0, *(self.tree.m[box - 1] for box in self.levels), 0]
        return Variables(n=n, i=deepest_open, a=a, m=m, p=p, up=up)

    def lines(self, v: Variables) -> Iterator[int]:
        a, m, p, up, n = v.a, v.m, v.p, v.up, v.n
        if vars(v)["i"] == 0:  # no line's read, so it goes round any spy
            yield Algorithm1Line.LAST_OUTPUT
            return
        yield Algorithm1Line.OUTPUT
        a[v.i] += 1 if p[v.i] == 0 else -1
        yield Algorithm1Line.CROSS
        up[v.i] = v.i
        yield Algorithm1Line.RESET_UP
        last_child = a[v.i] == (m[v.i] if p[v.i] == 0 else 0)
        yield Algorithm1Line.LAST_CHILD
        if last_child:
            up[v.i] = up[v.i - 1]
            up[v.i - 1] = v.i - 1
            yield Algorithm1Line.PASS_UP
            p[v.i] = 1 - p[v.i]
            yield Algorithm1Line.FLIP
        v.i = up[v.i] if v.i == n else n
        yield Algorithm1Line.GO_ON
        _finished = v.i == 0  # the caller makes the next pass, or does not
        yield Algorithm1Line.UNTIL

    def required(self, step: int) -> Values:
        """Only the last level's ``up`` is dead: line 9 writes it before anything reads it."""
        values = self.values(self.memory_at(step))
        dead = Cell("up", self._numbers[-2])
        return {cell: value for cell, value in values.items() if cell != dead}

    def reach_of_cell(self, cell: Cell) -> Reach | None:
        if cell.name == "up" and cell.level is not None:  # the level below resets it
            return self.reach_of_line(next((x for x in self.levels if x > cell.level), None))
        return super().reach_of_cell(cell)

    def level_of(self, line: int, before: int, after: int) -> int:
        return self._numbers[before]

    def place(self, line: int, level: int, earlier: list[Event]) -> tuple[Phase, int]:
        depth = 1 if line in (Algorithm1Line.PASS_UP, Algorithm1Line.FLIP) else 0
        # Going up starts the next move's climb, which is over by that move's output.
        climbing = line >= Algorithm1Line.GO_ON and (
            not earlier or earlier[0].level == self.levels[-1]
        )
        if line == Algorithm1Line.OUTPUT or climbing:
            return Phase.UP, depth
        return Phase.CROSS if line == Algorithm1Line.CROSS else Phase.DOWN, depth

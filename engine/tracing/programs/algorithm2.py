"""Algorithm 2 as the paper lays it out, pausing after each line, and with the paper's numbers."""

from collections.abc import Iterator
from typing import ClassVar

from ...algorithm2.state import State, first_level, set_up
from ...tree import Tree
from ...vectors import usable_boxes
from ..events import Cell, Event, Phase, Write
from ..pseudocode import Pseudocode, Statement
from ..replay import Replay


class Algorithm2Line:
    """Lines that only close a block are left out. Not an enum, whose members are slow to reach."""

    FILL, POINTERS, START, REPEAT = range(1, 5)
    OUTPUT, LOWER, UPPER, GUARD, CROSS, SOLVE = range(5, 11)
    RESET_UP, LAST_CHILD, PASS_UP, LOWER1, UPPER1, NEXT, PREPARE_SOLVE, MARK = range(12, 20)
    UP_POINT, PREPARE_SUM, NEXT_LANDING, PASS_UP1 = range(20, 24)
    CASE_1, CASE_2, CASE_3, NOTE_LANDING, FLIP = range(24, 29)
    WHICH_WAY, GO_UP, LEND_SOLVE, GO_DOWN, UNTIL, LAST_OUTPUT = 30, 31, 33, 34, 36, 37


STATEMENTS = (
    Statement(Algorithm2Line.FILL, 0, "fill a from the right; set b, d and sum"),
    Statement(Algorithm2Line.POINTERS, 0, "up, up1 ← level; down ← n−1; solve ← n; mark ← false"),
    Statement(Algorithm2Line.START, 0, "i ← min(last box not full, n−1)"),
    Statement(Algorithm2Line.REPEAT, 0, "if there is one answer, i ← 0; else repeat"),
    Statement(Algorithm2Line.OUTPUT, 1, "output a"),
    Statement(Algorithm2Line.LOWER, 1, "lower ← max(k − b[i+1] − sum[i], 0)"),
    Statement(Algorithm2Line.UPPER, 1, "upper ← min(k − sum[i], m[i])"),
    Statement(Algorithm2Line.GUARD, 1, "if a[i] ≠ (upper if d[i] > 0 else lower):"),
    Statement(Algorithm2Line.CROSS, 2, "a[i] ← a[i] + d[i]"),
    Statement(Algorithm2Line.SOLVE, 2, "a[solve[i]] ← a[solve[i]] − d[i]"),
    Statement(Algorithm2Line.RESET_UP, 1, "up[i] ← i"),
    Statement(Algorithm2Line.LAST_CHILD, 1, "if a[i] = (upper if d[i] > 0 else lower):"),
    Statement(Algorithm2Line.PASS_UP, 2, "up[i] ← up[i−1];  up[i−1] ← i−1"),
    Statement(Algorithm2Line.LOWER1, 2, "lower1 ← max(k − b[i+1] − sum[i] − d[up[i]], 0)"),
    Statement(Algorithm2Line.UPPER1, 2, "upper1 ← min(k − sum[i] − d[up[i]], m[i])"),
    Statement(Algorithm2Line.NEXT, 2, "next ← upper1 if d[i] > 0 else lower1"),
    Statement(Algorithm2Line.PREPARE_SOLVE, 2, "solve[up[i]] ← i if a[i] ≠ next else solve[i]"),
    Statement(Algorithm2Line.MARK, 2, "mark[up[i]] ← true;  mark[i] ← true"),
    Statement(Algorithm2Line.UP_POINT, 2, "up_point ← straight(a[i])"),
    Statement(Algorithm2Line.PREPARE_SUM, 2, "if lower1 ≠ upper1:  sum[i] ← sum[i] + d[up[i]]"),
    Statement(Algorithm2Line.NEXT_LANDING, 2, "next_landing ← straight(next)"),
    Statement(Algorithm2Line.PASS_UP1, 2, "up1[i] ← up1[i−1];  up1[i−1] ← i−1"),
    Statement(Algorithm2Line.CASE_1, 2, "if lower1 = upper1:  down[up1[i]] ← i"),
    Statement(Algorithm2Line.CASE_2, 2, "else if next_landing:  down[up[i]] ← i"),
    Statement(Algorithm2Line.CASE_3, 2, "else:  down[up[i]] ← down[i]"),
    Statement(Algorithm2Line.NOTE_LANDING, 2, "if next_landing:  up1[i] ← i"),
    Statement(Algorithm2Line.FLIP, 2, "d[i] ← −d[i]"),
    Statement(Algorithm2Line.WHICH_WAY, 1, "if up_point:"),
    Statement(
        Algorithm2Line.GO_UP, 2, "ii ← i;  i ← up[i];  up[ii], up1[ii] ← ii;  up_point ← false"
    ),
    Statement(
        Algorithm2Line.LEND_SOLVE, 1, "else:  if not mark[down[i]]:  solve[down[i]] ← solve[i]"
    ),
    Statement(Algorithm2Line.GO_DOWN, 2, "mark[i] ← false;  i ← down[i]"),
    Statement(Algorithm2Line.UNTIL, 0, "until i = 0"),
    Statement(Algorithm2Line.LAST_OUTPUT, 0, "output a"),
)
PSEUDOCODE = Pseudocode(
    "Algorithm 2",
    STATEMENTS,
    looping=frozenset(line.number for line in STATEMENTS if line.number >= Algorithm2Line.OUTPUT),
    setting_up=frozenset(range(Algorithm2Line.FILL, Algorithm2Line.OUTPUT)),
    arrays=("a", "m", "b", "d", "sum", "up", "up1", "down", "solve", "mark"),
    scalars=(
        *("i", "k", "n", "lower", "upper", "lower1", "upper1"),
        *("next", "ii", "up_point", "next_landing"),
    ),
    truth_valued=("mark", "up_point", "next_landing"),
    level_valued=("i", "ii", "n", "up", "up1", "down", "solve"),
    pointers=("up", "down", "solve"),
    after_the_move=range(Algorithm2Line.PASS_UP, Algorithm2Line.LAST_OUTPUT),
    looking_ahead=range(Algorithm2Line.LOWER1, Algorithm2Line.FLIP),
)
FIRST_WRITTEN = {
    Algorithm2Line.FILL: ("a", "b", "d", "sum"),
    Algorithm2Line.POINTERS: ("up", "up1", "down", "solve", "mark"),
    Algorithm2Line.REPEAT: ("up_point",),
}
IN_A_BLOCK = frozenset(
    {Algorithm2Line.LEND_SOLVE, *(line.number for line in STATEMENTS if line.indent > 1)}
)


def one_pass(v: State, repaired: bool) -> Iterator[int]:
    """Run the loop's body once on the variables ``v``. Each line's number follows its code."""
    a, m, b, d, k, n = v.a, v.m, v.b, v.d, v.k, v.n
    sum, up, up1, down, solve, mark = v.sum, v.up, v.up1, v.down, v.solve, v.mark

    def at_end() -> bool:
        return a[v.i] == (v.upper if d[v.i] > 0 else v.lower)

    def straight(placed: int) -> bool:
        return placed == k or placed + b[v.i + 1] == k or v.i == n - 1

    yield Algorithm2Line.OUTPUT
    v.lower = max(k - b[v.i + 1] - sum[v.i], 0)
    yield Algorithm2Line.LOWER
    v.upper = min(k - sum[v.i], m[v.i])
    yield Algorithm2Line.UPPER
    blocked = at_end()
    yield Algorithm2Line.GUARD
    if not blocked:
        a[v.i] += d[v.i]
        yield Algorithm2Line.CROSS
        a[solve[v.i]] -= d[v.i]
        yield Algorithm2Line.SOLVE
    up[v.i] = v.i
    yield Algorithm2Line.RESET_UP
    last_child = at_end()
    yield Algorithm2Line.LAST_CHILD
    if last_child:
        up[v.i] = up[v.i - 1]
        up[v.i - 1] = v.i - 1
        yield Algorithm2Line.PASS_UP
        v.lower1 = max(k - b[v.i + 1] - sum[v.i] - d[up[v.i]], 0)
        yield Algorithm2Line.LOWER1
        v.upper1 = min(k - sum[v.i] - d[up[v.i]], m[v.i])
        yield Algorithm2Line.UPPER1
        v.next = v.upper1 if d[v.i] > 0 else v.lower1
        yield Algorithm2Line.NEXT
        solve[up[v.i]] = v.i if a[v.i] != v.next else solve[v.i]
        yield Algorithm2Line.PREPARE_SOLVE
        mark[up[v.i]] = mark[v.i] = True
        yield Algorithm2Line.MARK
        v.up_point = straight(sum[v.i] + a[v.i])
        yield Algorithm2Line.UP_POINT
        if v.lower1 != v.upper1:
            sum[v.i] += d[up[v.i]]
        yield Algorithm2Line.PREPARE_SUM
        v.next_landing = straight(sum[v.i] + v.next)
        yield Algorithm2Line.NEXT_LANDING
        up1[v.i] = up1[v.i - 1]
        up1[v.i - 1] = v.i - 1
        yield Algorithm2Line.PASS_UP1
        if no_sibling := v.lower1 == v.upper1:
            down[up1[v.i]] = v.i
        yield Algorithm2Line.CASE_1
        if not no_sibling:
            if landing := v.next_landing:
                down[up[v.i]] = v.i
            yield Algorithm2Line.CASE_2
            if not landing:
                down[up[v.i]] = down[v.i]
                yield Algorithm2Line.CASE_3
        if v.next_landing:
            up1[v.i] = v.i
        yield Algorithm2Line.NOTE_LANDING
        d[v.i] = -d[v.i]
        yield Algorithm2Line.FLIP
    going_up = v.up_point
    yield Algorithm2Line.WHICH_WAY
    if going_up:
        v.ii = v.i
        v.i = up[v.i]
        up[v.ii] = v.ii
        if repaired:
            up1[v.ii] = v.ii
        v.up_point = False
        yield Algorithm2Line.GO_UP
    else:
        if not mark[down[v.i]]:
            solve[down[v.i]] = solve[v.i]
        yield Algorithm2Line.LEND_SOLVE
        mark[v.i] = False
        v.i = down[v.i]
        yield Algorithm2Line.GO_DOWN
    _finished = v.i == 0  # the caller makes the next pass, or does not
    yield Algorithm2Line.UNTIL


class Algorithm2(Replay):
    """What the repaired program and the appendix have in common."""

    repaired: ClassVar[bool]

    def __init__(self, tree: Tree) -> None:
        usable = usable_boxes(tree.m) if self.repaired else range(len(tree.m))
        self.start = set_up([tree.m[box] for box in usable], tree.k, self.repaired)
        super().__init__(tree, [box + 1 for box in usable], self.start)

    def lines(self, memory: State) -> Iterator[int]:
        finished = vars(memory)["i"] == 0  # no line's read, so it goes round any spy
        return iter([Algorithm2Line.LAST_OUTPUT]) if finished else one_pass(memory, self.repaired)

    def set_up(self) -> list[Event]:
        v, values = self.start, self.values(self.start)
        i0 = self._numbers[first_level(v.m[1:-1], v.vector, self.repaired)]
        writes = {
            line: [Write(cell, None, value) for cell, value in values.items() if cell.name in names]
            for line, names in FIRST_WRITTEN.items()
        }
        writes[Algorithm2Line.START] = [Write(Cell("i"), None, i0)]
        writes[Algorithm2Line.REPEAT] += [Write(Cell("i"), i0, 0)] if i0 and not v.i else []
        return [Event(line, 0, Phase.DOWN, 0, {}, writes[line]) for line in sorted(writes)]

    def level_of(self, line: int, before: int, after: int) -> int:
        return self._numbers[before]

    def place(self, line: int, level: int, earlier: list[Event]) -> tuple[Phase, int]:
        depth = 1 if line in IN_A_BLOCK else 0
        # Going up starts the next move's climb, which is over by that move's output.
        if (
            line in (Algorithm2Line.OUTPUT, Algorithm2Line.GO_UP, Algorithm2Line.LAST_OUTPUT)
            or earlier[-1].line == Algorithm2Line.GO_UP
        ):
            return Phase.UP, depth
        return Phase.CROSS if line <= Algorithm2Line.SOLVE else Phase.DOWN, depth

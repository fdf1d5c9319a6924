"""Section 2's two recursive procedures, on an explicit call stack so that any depth works.

``k``, ``lower``, ``upper`` and ``j`` are local to a call; the call on level ``i`` keeps them
in cell ``i``. The tree gives the whole stack at any step, so nothing is replayed.
"""

from collections.abc import Iterator

from engine.memory import Memory
from engine.tracing.events import Event
from engine.tracing.program import Program
from engine.tree import Tree, vector_of

OUTPUT, LOWER, UPPER, LOOP, ASSIGN, CALL, FLIP, RETURN = range(2, 10)
LOCALS = ("k", "lower", "upper", "j")


class Recursion(Program):
    def __init__(self, tree: Tree) -> None:
        self.tree = tree
        self.twisted = tree.order == "recursive"

    def memory_at(self, step: int) -> Memory:
        path = self.tree.path(step)
        bounds = [self.tree.labels_under(node) for node in path[:-1]]
        arrays = {
            "a": [0, *vector_of(path), 0],
            "m": [0, *self.tree.m, 0],
            "b": [0, *self.tree.b],
            "d": [0, *(-1 if node.odd else 1 for node in path)],
            "k": [0, *(node.left for node in path)],
            "lower": [0, *(lower for lower, _ in bounds), 0],
            "upper": [0, *(upper for _, upper in bounds), 0],
            "j": [0, *vector_of(path), 0],
        }
        return Memory(arrays, {"n": len(bounds), "i": len(path)})

    def lines(self, memory: Memory) -> Iterator[int]:
        v = memory.scalars
        a, m, b, d, k, lower, upper, j = memory.arrays.values()
        n = v.get("n", 0)
        yield OUTPUT
        for i in range(n, 0, -1):
            v["i"] = i
            step = d[i] if self.twisted else 1
            if j[i] != (upper[i] if step > 0 else lower[i]):
                j[i] += step
                yield LOOP
                break
            yield LOOP
            if self.twisted:
                d[i] = -d[i]
                yield FLIP
            if i == 1:
                v["i"] = 0
            yield RETURN
        else:
            return
        while True:
            a[i] = j[i]
            yield ASSIGN
            k[i + 1] = k[i] - j[i]
            v["i"] = i = i + 1
            yield CALL
            if i > n:
                return
            yield OUTPUT
            lower[i] = max(k[i] - b[i + 1], 0)
            yield LOWER
            upper[i] = min(m[i], k[i])
            yield UPPER
            j[i] = upper[i] if self.twisted and d[i] < 0 else lower[i]
            yield LOOP

    def place(self, line: int, memory: Memory, earlier: list[Event]) -> tuple[str, int]:
        # A call line belongs to the caller, although it leaves i on the new level.
        level = memory.scalars.get("i", 0)
        depth = level - 1 if line == CALL else max(level, 1)
        if not earlier or (len(earlier) > 1 and earlier[-1].phase != "up"):
            return "down", depth
        return "cross" if line == ASSIGN else "up", depth

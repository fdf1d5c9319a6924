"""Work per move, counted in lines as the programs really run them."""

from engine.tracing.program import Program
from engine.tracing.recursion import Recursion
from engine.tracing.replay import Repaired
from engine.tree import Tree


def lines_per_move(program: Program, steps: range) -> list[int]:
    """The work of the move that leaves each of ``steps``."""
    memory = program.memory_at(steps.start)
    return [sum(1 for _ in program.lines(memory)) for _ in steps]


def worst_moves(m: list[int], k: int) -> tuple[int, int]:
    """The dearest move of a whole run, for the recursion and for Algorithm 2."""
    tree = Tree(m, k, "recursive")
    steps = range(tree.count - 1)
    return max(lines_per_move(Recursion(tree), steps)), max(lines_per_move(Repaired(m, k), steps))

"""Work per move, counted in lines as the programs really run them."""

from engine.tracing.program import Program


def lines_per_move(program: Program, steps: range) -> list[int]:
    """The work of the move that leaves each of ``steps``."""
    memory = program.memory_at(steps.start)
    return [sum(1 for _ in program.lines(memory)) for _ in steps]

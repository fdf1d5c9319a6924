"""Work per move, counted in lines as the programs really run them."""

from engine.tracing.program import Program


def lines_per_move(program: Program, steps: range) -> list[int]:
    """The work of the move that leaves each of ``steps``."""
    memory = program.memory_at(steps.start)
    return [program.run_move(memory) for _ in steps]

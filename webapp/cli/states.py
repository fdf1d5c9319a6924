"""The lines of ``pebblewalk trace``."""

import json
from collections.abc import Iterator

from webapp.display.payloads import state_payload
from webapp.sources.source import Source


def states(source: Source, start: int | None) -> Iterator[str]:
    """One JSON object for each step from ``start``, which is ``None`` for the last."""
    source.check_input()
    if start is None:
        rows = source.tree.count if source.can.seek else sum(1 for _ in source.listed(0))
        start = max(rows - 1, 0)
    memory = None
    for step, _ in enumerate(source.listed(start), start):
        program = source.program  # an input with no rows has none
        if memory is None:
            memory = program.memory_at(step)
        else:
            program.run_move(memory)
        yield json.dumps(state_payload(source, step, program.values(memory)), separators=(",", ":"))

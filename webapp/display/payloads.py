"""The JSON of the public API. ``docs/reference.md`` describes every field."""

from engine.tracing.events import Cell, Event, Values
from engine.tracing.listing import Listing
from engine.tracing.replay import Replay
from engine.vectors import items_of
from webapp.display.words.commentaries import commentary_on
from webapp.display.words.narration import sentence
from webapp.display.words.verdicts import explain_fault
from webapp.navigation.snapshot import Snapshot
from webapp.text import limits
from webapp.text.errors import InputError

Json = dict[str, object]


def _heading(now: Snapshot) -> Json:
    view = now.view
    return {
        "m": view.m,
        "k": view.k,
        "order": view.order.name,
        "variant": view.variant,
        "step": str(view.step),
        "count": str(now.extent.last + 1),
    }


def step_payload(now: Snapshot) -> Json:
    move = now.move
    payload = _heading(now) | {
        "names": now.view.boxes.names or None,
        "vector": now.vector,
        "items": [box + 1 for box in items_of(now.vector)],
        "move": move
        and {
            "pivot": move.pivot,
            "solution": move.solution,
            "source": move.source,
            "dest": move.dest,
        },
        "changed": list(move.gains) if move else [],
        "sentence": sentence(now),
    }
    if now.source.can.go_wrong:
        payload[now.source.name] = {
            "combinations": str(now.source.tree.count),
            "count_is_final": now.extent.known,
            "stopped": now.extent.cut,
            "faults": [{"kind": f.kind, "message": explain_fault(f)} for f in now.faults],
        }
    return payload


def trace_payload(now: Snapshot) -> Json:
    if not now.source.can.trace:
        raise InputError("order", "No program makes these rows, so there is nothing to trace.")
    if not now.traceable:
        raise InputError(
            "step",
            "Algorithm 2's arrays depend on every earlier move, and are replayed only for the "
            f"first {limits.REPLAYED_STEPS:,} steps.",
        )
    view, trace, program = now.view, now.trace, now.source.program
    listing, explain = program.listing, commentary_on(program).explain_line
    levels = range(1, view.n + 1)
    state: Json = {"i": trace.start[Cell("i")]}
    for name in listing.arrays:
        state[name] = [_start_value(listing, trace.start, Cell(name, level)) for level in levels]
    events, before = [], trace.start
    for event in trace.events:
        after = before | {write.cell: write.new for write in event.writes}
        events.append(_event(listing, event) | {"sentence": explain(event, before, after)})
        before = after
    payload = _heading(now) | {"state": state, "events": events}
    if not isinstance(program, Replay):
        calls = ({name: trace.start[Cell(name, i)] for name in listing.locals} for i in levels)
        return payload | {"stack": [call | {"i": i} for i, call in enumerate(calls, 1)]}
    if (container := program.state_at(view.step).container) is None:
        return payload | {"container": None, "stacks": None}
    stacks = dict(zip(program.boxes, container.stacks, strict=True))
    return payload | {
        "container": container.slots,
        "stacks": [[slot + 1 for slot in stacks.get(box, [])] for box in levels],
    }


def _start_value(listing: Listing, values: Values, cell: Cell) -> int | None:
    """A box that Algorithm 2 skips is empty, and has no other cells."""
    return _typed(listing, cell, values.get(cell, 0 if cell.name in ("a", "m") else None))


def _typed(listing: Listing, cell: Cell, value: int | None) -> int | None:
    return bool(value) if value is not None and cell.name in listing.truth_valued else value


def _event(listing: Listing, event: Event) -> Json:
    return {
        "line": event.line,
        "phase": event.phase,
        "reads": [
            {"name": cell.name, "level": cell.level, "value": _typed(listing, cell, value)}
            for cell, value in event.reads.items()
        ],
        "writes": [
            {
                "name": cell.name,
                "level": cell.level,
                "old": _typed(listing, cell, old),
                "new": _typed(listing, cell, new),
            }
            for cell, old, new in event.writes
        ],
    }

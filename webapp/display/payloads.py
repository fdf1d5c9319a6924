"""The JSON of the public API. ``docs/reference.md`` describes every field."""

from collections.abc import Iterable

from engine.checking import Fault
from engine.tracing.events import Cell, Event, Values
from engine.tracing.listing import Listing
from engine.tracing.replay import Replay
from engine.vectors import items_of
from webapp.display.words.commentaries import commentary_on
from webapp.display.words.narration import sentence
from webapp.display.words.verdicts import explain_fault
from webapp.model.checked import Checked
from webapp.model.names import ANY
from webapp.model.spelling import spellable
from webapp.navigation.liveness import liveness_at_output
from webapp.navigation.snapshot import Snapshot
from webapp.sources.source import Source
from webapp.text.errors import Hint, InputError

Json = dict[str, object]


def _heading(now: Snapshot) -> Json:
    view = now.view
    return {
        "m": view.m,
        "k": ANY if view.k is None else view.k,
        "order": view.order.name,
        "variant": view.variant,
        "step": str(view.step),
        "count": str(now.extent.last + 1),
    }


def step_payload(now: Snapshot) -> Json:
    move = now.move
    payload = _heading(now) | {
        "names": now.view.boxes.names or None,
        "unbounded": sorted(now.view.boxes.unbounded),
        "left_out": now.view.boxes.left_out,
        "hints": hints_payload(now.view.boxes.hints),
        "vector": now.vector,
        "items": [box + 1 for box in items_of(now.vector)] if spellable(now.vector) else [],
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


def hints_payload(hints: Iterable[Hint]) -> list[Json]:
    return [{name: x for name, x in hint._asdict().items() if x is not None} for hint in hints]


def report_payload(checked: Checked) -> Json:
    report, fault = checked.report, checked.report.first_fault
    return {
        "rows": report.rows,
        "count": str(report.count),
        "complete": report.complete,
        "adjacent": report.adjacent,
        "order": report.order,
        "first_fault": fault
        and {
            "step": fault.step,
            "kind": fault.kind,
            "line": checked.lines.get(fault.step),
            "message": explain_fault(Fault(fault.kind, fault.detail)),
            "row": fault.row,
            "expected": fault.expected,
        },
        "nearest": report.nearest and report.nearest._asdict(),
        "first_jump": report.first_jump,
        "bad_rows": report.bad_rows,
        "missing": str(report.missing),
        "missing_rows": report.missing_rows,
        "repairs": report.repairs,
        "stopped": report.stopped,
        "read_as": checked.reading,
    }


def trace_payload(now: Snapshot) -> Json:
    if not now.source.can.trace:
        raise InputError("order", "No program makes these rows, so there is nothing to trace.")
    view, program = now.view, now.source.program
    listing, explain = program.listing, commentary_on(program).explain_line
    events = [
        _event(listing, event) | {"sentence": explain(now.source, view.step, at).text}
        for at, event in enumerate(now.trace.events)
    ]
    payload = (
        _heading(now) | state_payload(now.source, view.step, now.trace.start) | {"events": events}
    )
    trace, levels = now.trace, range(1, view.n + 1)
    if not (listing.recursive or isinstance(program, Replay)):
        return payload
    if not isinstance(program, Replay):
        calls = ({name: trace.start[Cell(name, i)] for name in listing.locals} for i in levels)
        return payload | {"stack": [call | {"i": i} for i, call in enumerate(calls, 1)]}
    if (container := program.state_at(view.step).container) is None:
        return payload | {"container": None, "stacks": None, "refilled_at": None}
    stacks = dict(zip(program.levels, container.stacks, strict=True))
    return payload | {
        "container": container.slots,
        "refilled_at": (refilled := program.refilled_at(view.step)) and str(refilled),
        "stacks": [[slot + 1 for slot in stacks.get(box, [])] for box in levels],
    }


def state_payload(source: Source, step: int, values: Values) -> Json:
    """The variables as a step is output, and which cells are live."""
    listing, levels = source.program.listing, range(1, len(source.m) + 1)
    liveness = liveness_at_output(source, step, values)
    state: Json = {"i": values[Cell("i")]}
    live: Json = {}
    for name in listing.arrays:
        cells = [Cell(name, level) for level in levels]
        state[name] = held = [_start_value(listing, values, cell) for cell in cells]
        live[name] = [
            not liveness.is_dead(cell) if cell in values else value is not None
            for cell, value in zip(cells, held, strict=True)
        ]
    return {"step": str(step), "state": state, "live": live}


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

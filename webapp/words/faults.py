"""What is wrong with a row of the printed program."""

from engine.tracing.printed import Fault, runaway_rows
from webapp.words.numbers import counted


def explain_fault(fault: Fault) -> str:
    return {
        "repeated": f"it repeats step {fault.detail:,}",
        "over-full": f"box {fault.detail} is over-full",
        "negative": f"box {fault.detail} holds less than nothing",
        "wrong sum": f"it adds up to {fault.detail:,}, the wrong sum",
        "not adjacent": "it is not one pebble away from the row before",
        "ended early": f"the program ends here, {counted(fault.detail, 'row')} early",
    }[fault.kind]


def explain_faults(faults: list[Fault]) -> str:
    reasons = [explain_fault(fault) for fault in faults[:3]]
    return f"This row is wrong: {', and '.join(reasons)}."


def explain_cut(rows: int, count: int) -> str:
    if rows < runaway_rows(count):
        return f"The printed program is replayed only for its first {rows:,} rows."
    return explain_runaway(rows, count)


def explain_runaway(rows: int, count: int) -> str:
    return (
        f"The printed program has run away: it was stopped after {rows:,} rows, "
        f"for an input with {counted(count, 'combination')}."
    )

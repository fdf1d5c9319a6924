"""What is wrong with a row, in words."""

from engine.checking import Fault, Kind
from webapp.text.formats import capitalised, counted


def explain_fault(fault: Fault) -> str:
    return {
        Kind.REPEATED: f"it repeats step {fault.detail:,}",
        Kind.OVER_FULL: f"box {fault.detail} is over-full",
        Kind.NEGATIVE: f"box {fault.detail} holds less than nothing",
        Kind.WRONG_SUM: f"it adds up to {fault.detail:,}, the wrong sum",
        Kind.NOT_ADJACENT: "it is not one pebble away from the row before",
        Kind.ENDED_EARLY: f"the program ends here, {counted(fault.detail, 'row')} early",
        Kind.OUT_OF_ORDER: "it is out of order",
    }[fault.kind]


def explain_faults(faults: list[Fault]) -> str:
    reasons = [explain_fault(fault) for fault in faults[:3]]
    if faults[0].kind == Kind.ENDED_EARLY:  # it is listed last, so the row itself is sound
        return f"{capitalised(reasons[0])}."
    return f"This row is wrong: {', and '.join(reasons)}."

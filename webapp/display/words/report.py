"""The report on a listing, in sentences that the command and the Faults panel share."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from engine.checking import Fault, Kind
from engine.tracing.programs.appendix import UNREPAIRED
from engine.tracing.programs.paper import STATEMENTS, Line
from engine.vectors import Vector
from engine.verdict.repairs import Repair
from engine.verdict.report import FEWEST_TO_FOLLOW, FirstFault, Report
from engine.verdict.rivals import PRINTED, order_names, order_of
from webapp.display.words.verdicts import explain_fault
from webapp.model.boxes import Boxes
from webapp.model.checked import Checked
from webapp.model.spelling import items_in_brief
from webapp.reading.listings.forms import alphabets
from webapp.text.formats import brief, counted, spaced

Writer = Callable[[Vector], str]


class Change(NamedTuple):
    """To a line of Algorithm 2, by the paper's numbers."""

    why: str
    line: int
    old: str | None  # None where a line is added before it
    new: str

    @property
    def where(self) -> str:
        return f"{'Change' if self.old else 'Add this before'} line {self.line} of Algorithm 2:"


class Wording(NamedTuple):
    passes: bool
    verdict: str
    fault: str | None
    expected: str | None
    missing: str | None
    order: str
    jumps: str
    changes: list[Change]
    reading: str


def _replacing(line: int, why: str) -> Change:
    new = next(statement.text for statement in STATEMENTS if statement.number == line)
    return Change(why, line, UNREPAIRED[line], new)


CHANGES: dict[str, Change] = {
    Repair.ONE_ANSWER: _replacing(Line.REPEAT, "With one answer, the loop must not run"),
    Repair.NO_ANSWER: Change(
        "With more pebbles than room, there is no answer",
        Line.FILL,
        None,
        "if k > m[1] + … + m[n]:  stop",
    ),
    Repair.FIRST_LEVEL: _replacing(Line.START, "The last box never has a choice"),
    Repair.EMPTY_BOXES: Change(
        "The loop cannot pass over a box that holds nothing",
        Line.FILL,
        None,
        "leave out each box with m[i] = 0, and output 0 for it",
    ),
    Repair.STALE_UP1: _replacing(Line.GO_UP, "Going up leaves up1[ii] stale"),
}


def row_writer(checked: Checked, boxes: Boxes) -> Writer:
    """Writes a vector, and its items too if the listing had items."""
    _, labels = alphabets(boxes).get(checked.form, ("", ()))
    named = replace(boxes, names=tuple(labels))

    def write(row: Vector) -> str:
        return spaced(row) + (f" ({items_in_brief(named, row)})" if labels and any(row) else "")

    return write


def word_report(checked: Checked, boxes: Boxes) -> Wording:
    report, fault, write = checked.report, checked.report.first_fault, row_writer(checked, boxes)
    return Wording(
        passes=fault is None,
        verdict=_verdict(report),
        fault=_fault(checked, fault) if fault and report.rows else None,
        expected=_expected(report, fault, write) if fault else None,
        missing=_missing(report, write) if report.missing else None,
        order=_order(checked, write) if report.rows else "",
        jumps=_jumps(checked) if report.rows > 1 else "",
        changes=[CHANGES[repair] for repair in report.repairs],
        reading=f"Read as {checked.reading}." if report.rows else "",
    )


def describe_listing(checked: Checked, boxes: Boxes) -> str:
    words = word_report(checked, boxes)
    return " ".join(filter(None, (words.fault, words.order, words.jumps)))


def order_title(name: str) -> str:
    if name == PRINTED:
        return "the program as printed in the paper"
    order, backwards = order_of(name)
    return f"the {'reversed ' * backwards}{order} order"


GRAY = "gray"
DEMANDS = {"": "any order", GRAY: "a Gray code"} | {x: order_title(x) for x in order_names()}


def demand_of(checked: Checked) -> str:
    """What was asked of the listing, as far as its report shows."""
    fault = checked.report.first_fault
    in_order = fault and fault.kind == Kind.OUT_OF_ORDER
    return GRAY if checked.gray else checked.report.guide.order if in_order else ""


def _verdict(report: Report) -> str:
    rows, count = counted(report.rows, "row"), counted(report.count, "combination")
    if report.stopped:
        return f"It seems never to end, and was stopped after {rows}, for {count}."
    if not report.complete:
        wrong = counted(report.bad_rows, "bad row")
        lacking = f"{counted(report.missing, 'combination')} missing"
        problems = [wrong] * bool(report.bad_rows) + [lacking] * bool(report.missing)
        return f"{rows} for {count}: {', and '.join(problems)}."
    if not report.count:
        return "There is no combination, and no row."
    once = f"{rows}, with every combination exactly once"
    if report.first_fault is None:
        return f"{once}."
    jumped = report.first_fault.kind == Kind.NOT_ADJACENT
    return f"{once}, but not in {'a Gray code' if jumped else order_title(report.guide.order)}."


def _place(checked: Checked, step: int) -> str:
    line = checked.lines.get(step)
    return f"step {brief(step)}" + (f" (line {line:,})" if line else "")


def _fault(checked: Checked, fault: FirstFault) -> str:
    reason = explain_fault(Fault(fault.kind, fault.detail))
    if fault.kind == Kind.ENDED_EARLY and checked.report.guide.step < checked.report.rows:
        return f"No row is wrong, but it ends at {_place(checked, fault.step)} with some left out."
    if fault.kind == Kind.REPEATED:
        reason = f"it repeats {_place(checked, fault.detail)}"
    return f"The first fault is at {_place(checked, fault.step)}: {reason}."


def _expected(report: Report, fault: FirstFault, write: Writer) -> str | None:
    ended, guide = fault.kind == Kind.ENDED_EARLY, report.guide
    order = order_title(guide.order)
    if fault.expected is not None:
        when = ("next" if report.rows else "first") if ended else "there"
        return f"Expected {when}, in {order}: {write(fault.expected)}."
    if guide.step == fault.step and not ended:
        return "Expected there: the end of the listing."
    if fault.kind == Kind.NOT_ADJACENT:
        return "Expected there: a combination that is one pebble from the row before."
    return None if ended else "Expected there: any combination that has not come yet."


def _missing(report: Report, write: Writer) -> str:
    more = report.missing - len(report.missing_rows)
    shown = "; ".join(map(write, report.missing_rows))
    return f"Missing: {shown}{f'; and {brief(more)} more' if more > 0 else ''}."


def _order(checked: Checked, write: Writer) -> str:
    report = checked.report
    if not report.nearest:
        lead = "These are the rows of" if report.order == PRINTED else "It is in"
        return f"{lead} {order_title(report.order or '')}."
    name, step, row = report.nearest
    order, place = order_title(name), _place(checked, step)
    if step == report.rows:
        return f"As far as it goes, it follows {order}."
    there = f"which has {write(row)} there" if row is not None else "which ends there"
    if report.first_fault and report.first_fault.step == step and name == report.guide.order:
        # What that order has there was given as the expected row.
        return f"Up to the first fault, it follows {order}." if step >= FEWEST_TO_FOLLOW else ""
    if step < FEWEST_TO_FOLLOW:
        return f"Its order is none of ours. At {place} it parts from the nearest, {order}, {there}."
    return f"At {place} it parts from {order}, {there}."


def _jumps(checked: Checked) -> str:
    report = checked.report
    if report.first_fault and report.first_jump == report.first_fault.step:
        return "It is not a Gray code."
    if report.first_jump is not None:
        place = _place(checked, report.first_jump)
        return f"It is not a Gray code: {place} does not move just one pebble."
    return "It is a Gray code." if report.complete else "One pebble moves at each step."

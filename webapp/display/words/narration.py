"""The one sentence that says what just happened."""

from engine.tracing.events import Phase
from engine.tree import last_fork
from webapp.display.words import prediction
from webapp.display.words.commentaries import commentary_on
from webapp.display.words.twist import describe_twist
from webapp.display.words.verdicts import explain_faults
from webapp.model.move import Move
from webapp.model.names import Grain
from webapp.model.spelling import box_name
from webapp.model.view import View
from webapp.navigation.snapshot import Snapshot
from webapp.text.formats import brief, capitalised, counted


def sentence(now: Snapshot) -> str:
    view = now.view
    if view.twist is not None:
        return describe_twist(now)
    if view.predicting:
        return prediction.prompt(now)
    if now.fine and view.grain == Grain.LINE:
        return f"Line {now.event.line}. {_line(now)}"
    if now.fine and now.move and now.move.pivot and not now.source.can.go_wrong:
        return _phase(now, now.move, now.move.pivot)
    if now.fine:
        return f"{now.event.phase.capitalize()}, line {now.event.line}. {_line(now)}"
    return _step(now)


def _line(now: Snapshot) -> str:
    explain = commentary_on(now.source.program).explain_line
    return explain(now.event, now.trace.values_after(now.view.at - 1), now.values)


def _step(now: Snapshot) -> str:
    at_end = now.view.step == now.extent.last
    if at_end and now.extent.cut:
        return now.extent.cut
    if now.faults:
        return explain_faults(now.faults)
    if now.move is None:
        return _start(now.view, now.source.tree.count)
    return describe_move(now.view, now.move) + (" That was the last move." if at_end else "")


def _start(view: View, count: int) -> str:
    pebbles = counted(view.k, "pebble")
    if count > 1:
        return (
            f"The start: {pebbles}, as far to the right as there is room. "
            f"There are {counted(count, 'combination')} to visit."
        )
    if view.k == 0:
        return "With no pebbles there is just one combination: every box is empty."
    if view.k == sum(view.m):
        return f"With {pebbles} every box is full, so there is just one combination."
    return f"Only one box can take the {pebbles}, so there is just one combination."


def describe_move(view: View, move: Move) -> str:
    if move.pivot is None or move.solution is None:
        return (
            f"A jump: {counted(move.pebbles, 'pebble')} move at once and "
            f"{len(move.gains)} boxes change, starting at the pivot, level {move.pivot}."
        )
    pivot, other = box_name(view.boxes, move.pivot), box_name(view.boxes, move.solution)
    verb = "takes a pebble from" if move.dest == move.pivot else "gives a pebble to"
    return (
        f"{capitalised(pivot)} {verb} {other}. Level {move.pivot} is the pivot; "
        f"the solution point, level {move.solution}, makes up the difference."
    )


def describe_trip(now: Snapshot, move: Move, pivot: int) -> dict[Phase, str]:
    """The way through the tree from the old leaf to the new one, by phase."""
    old, new = now.source.tree.paths(range(move.step - 1, move.step + 1))
    up_point, landing = last_fork(old), last_fork(new)
    return {
        Phase.UP: f"From the up-point on level {up_point} to the return ancestor on level {pivot}."
        if up_point > pivot
        else f"No climb: the up-point, on level {pivot}, is its own return ancestor.",
        Phase.CROSS: f"On the pivot level, {pivot}, from the node labelled {old[pivot].label} "
        f"to its sibling {new[pivot].label}.",
        Phase.DOWN: f"To the landing point on level {landing}; a straight line runs on to the leaf."
        if landing > pivot
        else "No descent: that sibling is the landing point, with a straight line to the leaf.",
    }


def _phase(now: Snapshot, move: Move, pivot: int) -> str:
    phase, view = now.event.phase, now.view
    if not now.listing.recursive:
        if phase == Phase.UP and view.at:  # going up has begun the next move's climb
            return f"Up. {_line(now)}"
        text = describe_trip(now, move, pivot)[phase]
        if phase == Phase.CROSS and move.solution:
            text += f" The solution point, level {move.solution}, makes up the difference."
        return f"{phase.capitalize()}. {text}"
    if phase == Phase.DOWN:
        return "Down. One call for each level leads to a leaf, which is output."
    if phase == Phase.UP:
        calls = counted(view.n + 1 - pivot, "call returns", "calls return")
        return f"Up. {calls}, back to the return ancestor on level {pivot}."
    return (
        f"Cross. {describe_trip(now, move, pivot)[Phase.CROSS]} The calls below will redo the rest."
    )


def picture_in_words(now: Snapshot) -> str:
    """The picture's text equivalent; the sentence and the Step panel tell the rest."""
    window, leaves = now.window, counted(now.extent.last + 1, "leaf", "leaves")
    folded = f", of which {len(window)} are in view" if len(window) <= now.extent.last else ""
    return (
        f"Step {brief(now.view.step)}. The boxes hold {', '.join(map(str, now.pebbles))}. "
        f"Below them is the {now.view.order} tree, with {leaves}{folded}."
    )

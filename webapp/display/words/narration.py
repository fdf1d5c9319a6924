"""The one sentence that says what just happened."""

from engine.tracing.events import Phase
from engine.tree import last_fork
from engine.vectors import first_vector
from webapp.checking.wording import explain_faults
from webapp.display.words import prediction
from webapp.display.words.claims import Explanation
from webapp.display.words.commentaries import commentary_on
from webapp.display.words.orders import describe_twist
from webapp.model.boxes import box_name
from webapp.model.move import Move
from webapp.model.names import Grain, Panel
from webapp.model.view import View
from webapp.model.visible_parts import Part
from webapp.navigation.snapshot import Snapshot
from webapp.text.formats import capitalised, counted

MAX_SPOKEN_BOXES = 30


def sentence(snapshot: Snapshot) -> str:
    """The sentence over the picture, in any mode."""
    view = snapshot.view
    if view.twist is not None:
        return describe_twist(snapshot)
    if view.predicting:
        return prediction.prompt(snapshot)
    if said := line_explanation(snapshot):
        lead = "Line" if view.grain == Grain.LINE else f"{snapshot.event.phase.capitalize()}, line"
        return f"{lead} {snapshot.event.line}. {said.text}"
    if snapshot.under_way and snapshot.under_way.pivot:
        return _phase(snapshot, snapshot.under_way, snapshot.under_way.pivot)
    return _step(snapshot)


def line_explanation(snapshot: Snapshot) -> Explanation | None:
    """What the sentence says of the line that has just run, when it is about that."""
    if not snapshot.inside_move:
        return None
    # Going up begins the next move's climb, which is no part of this move's trip.
    climbing = (
        not snapshot.pseudocode.recursive and snapshot.event.phase == Phase.UP and snapshot.view.at
    )
    if (
        snapshot.view.grain == Grain.PHASE
        and snapshot.move
        and not (snapshot.source.can.go_wrong or climbing)
    ):
        return None
    return commentary_on(snapshot.source.program).explain_line(
        snapshot.source, snapshot.view.step, snapshot.view.at
    )


def cell_explanation(snapshot: Snapshot) -> Explanation:
    """What the Code panel says of the selected cell."""
    if snapshot.view.cell is None or snapshot.view.panel != Panel.CODE:
        return Explanation("")
    return commentary_on(snapshot.source.program).explain_cell(snapshot, snapshot.view.cell)


def _step(snapshot: Snapshot) -> str:
    """For a whole step: its fault, its move, or the start."""
    at_end = snapshot.view.step == snapshot.extent.last
    if at_end and snapshot.extent.cut and (snapshot.extent.beyond or not snapshot.extent.first):
        return snapshot.extent.cut
    if snapshot.faults:
        return explain_faults(snapshot.faults)
    if snapshot.move is None:
        return (snapshot.view.step and snapshot.extent.cut) or _start(snapshot)
    last = " That was the last move." if at_end else ""
    if snapshot.view.k not in (None, sum(snapshot.move.old)):
        return f"The sum is right again.{last}"
    return describe_move(snapshot.view, snapshot.move) + last


def _start(snapshot: Snapshot) -> str:
    view, count = snapshot.view, snapshot.source.tree.count
    pebbles = counted(view.k or 0, "pebble")
    descending = view.order.parity.descending and snapshot.source.trusted
    if count > 1 and not descending and list(snapshot.vector) != first_vector(view.m, view.k or 0):
        return f"The first row. There are {counted(count, 'combination')} to visit."
    if count > 1 or view.k is None:
        what = "any number of pebbles" if view.k is None else pebbles
        how = "" if snapshot.source.jumps else ", moving one pebble at a time"
        return f"The goal: visit all {counted(count, 'way')} to put {what} in these boxes{how}."
    if view.k == 0:
        return "With no pebbles there is just one combination: every box is empty."
    if view.k == sum(view.m):
        return f"With {pebbles} every box is full, so there is just one combination."
    return f"Only one box can take the {pebbles}, so there is just one combination."


def describe_move(view: View, move: Move) -> str:
    if move.pivot and view.k is None:
        return _with_the_pile(view, move, move.pivot)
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


def _with_the_pile(view: View, move: Move, pivot: int) -> str:
    """A move with any number of pebbles."""
    named = f" Level {pivot} is the pivot."
    if not move.adjacent:
        changed = (
            f"{len(move.gains)} boxes change" if len(move.gains) > 1 else "several pebbles move"
        )
        return f"A jump: {changed} at once.{named}"
    verb = "takes a pebble from" if move.dest else "gives a pebble to"
    return f"{capitalised(box_name(view.boxes, pivot))} {verb} the pile.{named}"


def describe_trip(snapshot: Snapshot, move: Move, pivot: int) -> dict[Phase, str]:
    """The way through the tree from the old leaf to the new one, by phase."""
    old, new = snapshot.source.tree.paths(range(move.step - 1, move.step + 1))
    up_point, landing = last_fork(old), last_fork(new)
    return {
        Phase.UP: f"Climb from the old path's last choice on level {up_point} (the up-point) "
        f"to level {pivot} (the return ancestor)."
        if up_point > pivot
        else f"There is no climb, because the old path's last choice is on level {pivot}.",
        Phase.CROSS: f"On the pivot level, {pivot}, go from the node labelled {old[pivot].label} "
        f"to its sibling {new[pivot].label}.",
        Phase.DOWN: f"Go down to the new path's last choice on level {landing} (the landing point)."
        if landing > pivot
        else "There is no descent, because that sibling is the new path's last choice.",
    }


def _phase(snapshot: Snapshot, move: Move, pivot: int) -> str:
    """For a move that is stepped through by phase."""
    phase, view = snapshot.event.phase, snapshot.view
    if not snapshot.pseudocode.recursive:
        text = describe_trip(snapshot, move, pivot)[phase]
        if phase == Phase.CROSS and move.solution:
            text += f" The solution point, level {move.solution}, makes up the difference."
        return f"{phase.capitalize()}. {text}"
    if phase == Phase.DOWN:
        return "Down. One call for each level leads to a leaf, which is output."
    if phase == Phase.UP:
        calls = counted(view.n + 1 - pivot, "call returns", "calls return")
        return f"Up. {calls}, back to the return ancestor on level {pivot}."
    crossing = describe_trip(snapshot, move, pivot)[Phase.CROSS]
    return f"Cross. {crossing} The calls below will redo the rest."


def spoken(snapshot: Snapshot) -> str:
    """What a screen reader hears: the step, its combination and its sentence."""
    view, said = snapshot.view, sentence(snapshot)
    if view.twist is not None:
        return said
    held = ", ".join(map(str, snapshot.pebbles))
    held = f"The boxes hold {held}." if view.n <= MAX_SPOKEN_BOXES else ""
    parts = [f"Step {snapshot.counter}.", *prediction.verdict(snapshot), held]
    if snapshot.inside_move:  # the line is the news, and the rest seldom changes
        parts.insert(0, said)
    elif snapshot.shows(Part.SENTENCE):  # a lesson hides it until its terms have been taught
        parts += [prediction.directions(snapshot), said]
    return " ".join(filter(None, parts))


def picture_in_words(snapshot: Snapshot) -> str:
    """The picture's text equivalent; the sentence and the Step panel tell the rest."""
    view, window, rows = snapshot.view, snapshot.window, snapshot.extent.last + 1
    drawn = f"the {view.order} tree, with {counted(rows, 'leaf', 'leaves')}"
    if snapshot.source.trusted and not snapshot.source.can.walk_the_tree:
        drawn = f"the tree of the {view.order} order's {counted(rows, 'row')}"
    elif snapshot.source.can.go_wrong:
        number = (
            counted(rows, "row") if snapshot.extent.known and not snapshot.extent.cut else "rows"
        )
        drawn = f"the tree of {snapshot.source.subject.lower()}'s {number}"
    elif view.twist is not None and view.twist < view.last_twist:
        twisted = f"twisted down to level {view.twist}" if view.twist else "not yet twisted"
        drawn = f"the lexicographic tree, {twisted}, with {counted(rows, 'leaf', 'leaves')}"
    folded = f", of which {len(window)} are in view" if len(window) < rows else ""
    return (
        f"Step {snapshot.counter}. The boxes hold {', '.join(map(str, snapshot.pebbles))}. "
        f"Below them is {drawn}{folded}."
    )

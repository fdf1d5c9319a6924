"""The nodes that the words on the page are about."""

from typing import NamedTuple

from engine.tree import last_fork, vector_of
from webapp.display.words.claims import Role, Spot
from webapp.display.words.narration import cell_said, line_said
from webapp.model.names import Grain
from webapp.model.staging import Part
from webapp.navigation.snapshot import Snapshot


class Subjects(NamedTuple):
    named: list[Spot]  # by the sentence
    lit: list[Spot]  # by what is said of the selected cell
    later: bool  # the sentence has left the move that was just made, for later ones


def subjects_of(now: Snapshot) -> Subjects:
    said = line_said(now)
    later = said is not None and now.event.line in now.listing.after_the_move
    named = said.spots if said and later else _trip(now)
    return Subjects(named if now.shows(Part.NAMES) else [], cell_said(now).spots, later)


def looks_ahead(now: Snapshot) -> bool:
    """Whether some lines at this grain work on an opposite path."""
    by_line = now.view.grain == Grain.LINE and now.shows(Part.NAMES) and not now.staging.rows
    return by_line and bool(now.listing.looking_ahead)


def _trip(now: Snapshot) -> list[Spot]:
    """The named points of the move under way, if it is one of the tree's."""
    move, tree = now.under_way, now.source.tree
    if not (move and move.pivot and move.step < tree.count):
        return []
    old, new = tree.paths(range(move.step - 1, move.step + 1))
    if (vector_of(old), vector_of(new)) != (move.old, move.new):
        return []
    return [
        Spot(Role.RETURN_ANCESTOR, move.step - 1, move.pivot),
        Spot(Role.UP_POINT, move.step - 1, last_fork(old)),
        Spot(Role.LANDING, move.step, last_fork(new)),
    ]

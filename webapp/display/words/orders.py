"""Sentences about an order, and about twisting the tree into it."""

from itertools import pairwise

from engine.snake.ranking import Place, SnakeRanking
from engine.snake.shape import Stretch
from engine.tree import Parity
from webapp.display.words.commentaries import commentary_on
from webapp.model.boxes import box_name
from webapp.navigation.snapshot import Snapshot
from webapp.sources.source import Source
from webapp.text.formats import counted

SNAKE_ORDER = (
    "One pebble moves at each step, and the items stay sorted. A box first counts up, with the "
    "later boxes filled from the right: that is its spine. Then it counts back down, and at each "
    "count the later boxes make one sweep through their other combinations."
)


def places_of(source: Source, step: int) -> list[Place]:
    """Where a step lies in each box's list. Empty unless the rows are the snake order's."""
    own_order = source.trusted and not source.order.walks_the_tree
    ranking = source.order.ranking(source.tree) if own_order else None
    return ranking.locate(step)[1] if isinstance(ranking, SnakeRanking) else []


def describe_place(snapshot: Snapshot) -> str:
    """Which spine or zigzag of the snake order this step is on."""
    if not (places := places_of(snapshot.source, snapshot.view.step)) or not snapshot.extent.last:
        return ""
    *outer, own = (box_name(snapshot.view.boxes, place.box + 1) for place in places)
    within = f", inside a sweep of {outer[-1]}" if outer else ""
    text = f"This step is on the {places[-1].stretch} of {own}{within}."
    if places[-1].stretch == Stretch.ZIGZAG:
        text += " A zigzag takes two sweeps together, so that it ends beside the next one."
    return text


def describe_order(source: Source) -> str:
    """How the order moves, and which of its nodes have a parity."""
    order, program = source.order, source.program_kind
    if not order.walks_the_tree:
        return SNAKE_ORDER
    if not order.parity.twists:
        of = "the items" if order.parity.descending else "the vectors"
        return f"Dictionary order of {of}. No node is twisted, so some steps are jumps."
    moves = "One pebble moves at each step" if order.gray else "Some steps are jumps"
    found = f" Each move is found {commentary_on(program).method}." if program else ""
    return f"{moves}.{found} {_who_has_a_parity(order.parity)}"


def _who_has_a_parity(parity: Parity) -> str:
    if parity.branching and parity.single:
        return "Every node has a parity."
    kind = "a choice" if parity.branching else "one child"
    first_path = ", and those on the first path," if parity.first_path else ""
    return f"Only nodes with {kind}{first_path} have a parity."


def describe_twist(snapshot: Snapshot) -> str:
    """What twisting the present level did."""
    if snapshot.view.last_twist == 0:
        return "With so few boxes there is nothing to twist: the lexicographic tree has no jumps."
    level = snapshot.view.twist or 0
    steps = snapshot.window
    moves = (snapshot.source.move(0, *pair) for pair in pairwise(snapshot.source.rows(steps)))
    jumps = sum(1 for move in moves if not move.adjacent)
    where = "" if len(steps) == snapshot.source.tree.count else " in view"
    tally = f"{counted(jumps, 'jump')}{where}"
    if level == 0:
        why = "box changes" if snapshot.view.k is None else "pebble must move"
        return (
            f"The lexicographic tree has {tally}, where more than one {why}. "
            "Step forward to twist it, level by level."
        )
    odd = {path[level].first for path in snapshot.source.tree.paths(steps) if path[level].odd}
    verb = "flips its" if len(odd) == 1 else "flip their"
    flips = f"{counted(len(odd), 'odd node')}{where} {verb} subtrees"
    flips = flips if odd else f"none{where} is odd"
    start = f"Level {level}: the nodes take turns, even then odd, and {flips}."
    if level == snapshot.view.last_twist:
        return f"{start} The tree is fully twisted, and its leaves are a Gray code."
    if jumps:
        return f"{start} That leaves {tally}."
    return f"{start} No jumps are left{where}, but the rule goes on to the last level."

"""Claims about what a level will do after some step, read from the tree by seeking."""

from collections.abc import Iterator

from engine import tree as trees
from engine.crossings import Crossing, crossing_after
from webapp.display.words.algorithm2.sayings import Tree
from webapp.display.words.claims import Claim, Role, Spot


def lit(crossing: Crossing, *levels: int) -> list[Spot]:
    """A crossing's two siblings, and its new path's nodes on some more levels."""
    move, pivot = crossing.step, crossing.pivot
    places = [(move - 1, pivot), *((move, level) for level in (pivot, *levels))]
    return [Spot(Role.UNNAMED, step, level) for step, level in places]


def direction(tree: trees.Tree, step: int, level: int) -> Claim:
    if not (crossing := crossing_after(tree, level, step)):
        return _never(step, level)
    up = crossing.new[level].label > crossing.old[level].label
    return Tree.DIRECTION(*lit(crossing), step=step, level=level, move=crossing.step, up=up)


def earlier_sum(tree: trees.Tree, step: int, level: int) -> Claim:
    if not (crossing := crossing_after(tree, level, step)):
        return _never(step, level)
    placed, spots = tree.k - crossing.new[level - 1].left, lit(crossing, *range(1, level))
    return Tree.SUM(*spots, step=step, level=level, move=crossing.step, placed=placed)


def solves(crossing: Crossing) -> Claim:
    level, move, solution = crossing.pivot, crossing.step, crossing.solution
    return Tree.SOLVES(*lit(crossing, solution), level=level, move=move, solution=solution)


def lands(crossing: Crossing) -> Claim:
    level, move, landing = crossing.pivot, crossing.step, crossing.landing
    return Tree.LANDS(*lit(crossing, landing), level=level, move=move, landing=landing)


def straight_line(
    tree: trees.Tree, step: int, level: int, name: str, value: int
) -> Iterator[Claim]:
    """What ``solve`` or ``down`` says of the straight line under ``level``, at that step."""
    spots = (Spot(Role.UNNAMED, step, at) for at in range(level, value + 1))
    later = [box for box in range(level + 1, len(tree.m) + 1) if tree.m[box - 1]]
    empty = tree.path(step)[level].left == 0
    if len(later) == 1:
        yield Tree.ONE_BOX_LEFT(*spots, level=level, box=later[0])
    elif name == "solve":
        yield Tree.WOULD_SETTLE(*spots, step=step, level=level, empty=empty, box=value)
    else:
        yield Tree.WOULD_LAND(*spots, step=step, level=level, empty=empty, landing=value)


def _never(step: int, level: int) -> Claim:
    return Tree.NEVER_MOVES(Spot(Role.UNNAMED, step, level), step=step, level=level)

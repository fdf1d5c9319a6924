"""What each line of the repaired loop means in the tree.

The facts come from the tree, not from the variables, so a value that is provisional or stale is
never passed off as the answer.
"""

from collections.abc import Iterator

from engine import tree as trees
from engine.crossings import crossing_above, crossing_into, is_open
from engine.tracing.programs.paper import LISTING, Line
from webapp.display.words.algorithm2 import forecasts
from webapp.display.words.algorithm2.ran import Ran
from webapp.display.words.algorithm2.sayings import Tree
from webapp.display.words.claims import Claim, Role, Spot
from webapp.text.formats import counted


def meanings(tree: trees.Tree, step: int, r: Ran) -> Iterator[Claim]:
    """For a line of the move that leaves ``step``."""
    if r.event.line <= Line.LAST_CHILD:
        return _crossing(tree, step + 1, r)
    if r.event.line <= Line.FLIP:
        return _preparing(tree, step + 1, r)
    return _leaving(tree, step + 1, r) if r.event.line < Line.LAST_OUTPUT else iter(())


def _crossing(tree: trees.Tree, move: int, r: Ran) -> Iterator[Claim]:
    crossing, i = crossing_into(tree, move), r.i
    parent = crossing.old[i - 1]
    lower, upper = tree.labels_under(parent)
    match r.event.line:
        case Line.OUTPUT | Line.CROSS:
            yield Tree.PIVOT(level=i, move=move)
        case Line.LOWER:
            yield Tree.AT_LEAST(level=i, placed=tree.k - parent.left, room=tree.b[i], value=lower)
        case Line.UPPER:
            yield Tree.AT_MOST(level=i, left=parent.left, capacity=tree.m[i - 1], value=upper)
        case Line.GUARD:
            yield Tree.HAS_SIBLING()
        case Line.SOLVE:
            yield Tree.SOLUTION(solution=crossing.solution)
        case Line.RESET_UP:
            yield Tree.COMES_BACK(level=i)
        case _:
            yield Tree.LAST_CHILD(last=not is_open(crossing.new, i))


def _preparing(tree: trees.Tree, move: int, r: Ran) -> Iterator[Claim]:
    line, i, path = r.event.line, r.i, tree.path(move)
    at_up_point = trees.last_fork(path) == i
    if line == Line.UP_POINT:
        yield Tree.STRAIGHT(
            step=move, name=f"a[{i}]", label=path[i].label, rest=_rest(tree, path[i])
        )
        yield Tree.IS_UP_POINT(*[Spot(Role.UP_POINT, move, i)] * at_up_point, yes=at_up_point)
    elif line == Line.FLIP:
        yield forecasts.direction(tree, move, i)._replace(spots=())
    elif line == Line.MARK and at_up_point:
        yield Tree.GUARDED(level=i)
    elif line == Line.MARK:
        yield Tree.PROVISIONAL_MARK(level=i)
    elif crossing_above(tree, path, i) is None:
        yield Tree.NO_OPPOSITE() if line in LISTING.looking_ahead else Tree.ENDS(step=move, level=i)
    else:
        yield from _looking_ahead(tree, move, r)


def _looking_ahead(tree: trees.Tree, move: int, r: Ran) -> Iterator[Claim]:
    i, path = r.i, tree.path(move)
    later = crossing_above(tree, path, i)
    assert later
    above, opposite, at_up_point = later.pivot, later.new, trees.last_fork(path) == i
    ancestor = Spot(Role.RETURN_ANCESTOR, move, above)
    way = (ancestor, Spot(Role.OPPOSITE, later.step, above))
    following = (*way, Spot(Role.NEXT, later.step, i))
    has_siblings = opposite[i - 1].branches
    landing = Tree.LATER_LANDING(
        *way,
        Spot(Role.LATER_LANDING, later.step, later.landing),
        above=above,
        landing=later.landing,
        step=move,
    )
    match r.event.line:
        case Line.PASS_UP:
            yield Tree.RETURNS(ancestor, step=move, level=i, above=above)
        case Line.LOWER1 | Line.UPPER1:
            most = r.event.line == Line.UPPER1
            yield Tree.OPPOSITE_BOUND(*way, level=i, above=above, most=most)
        case Line.NEXT:
            yield Tree.OPPOSITE_LABEL(*following, level=i, move=later.step)
        case Line.PREPARE_SOLVE if at_up_point:
            spot = Spot(Role.LATER_SOLUTION, later.step, later.solution)
            yield Tree.LATER_SOLUTION(*following, spot, above=above, solution=later.solution)
        case Line.PREPARE_SOLVE:
            yield Tree.SOLVED_BELOW(*following, above=above)
            yield Tree.PROVISIONAL(cell=r.target)
        case Line.PREPARE_SUM:
            yield Tree.NEXT_HAS_SIBLINGS(*following, yes=has_siblings)
            yield forecasts.earlier_sum(tree, move, i)._replace(spots=())
        case Line.NEXT_LANDING if has_siblings:
            label, rest = opposite[i].label, _rest(tree, opposite[i])
            yield Tree.STRAIGHT(*following, step=later.step, name="next", label=label, rest=rest)
            spots = landing.spots if later.landing == i else ()
            yield Tree.NEXT_IS_LANDING(*spots, above=above, yes=later.landing == i)
        case Line.NEXT_LANDING:
            yield Tree.STALE_SUM(level=i)
            yield Tree.NEXT_HAS_SIBLINGS(*following, yes=False)
            yield Tree.NEXT_IS_LANDING(above=above, yes=False)
        case Line.PASS_UP1 if above < later.landing < i:
            yield landing
        case Line.PASS_UP1:
            yield Tree.NO_LANDING_YET(*way, step=move, above=above, level=i)
        case Line.CASE_1:
            yield Tree.NEXT_HAS_SIBLINGS(*following, yes=has_siblings)
            if r.wrote and at_up_point:
                foreseen = forecasts.straight_line(tree, later.step, later.landing, "down", r.new)
                yield from (claim._replace(spots=()) for claim in foreseen)
            elif r.wrote:
                yield Tree.PROVISIONAL(cell=r.target)
        case Line.CASE_2 if r.wrote:
            yield landing._replace(spots=(*following, *landing.spots))
        case Line.CASE_3 if at_up_point:
            yield landing
        case Line.CASE_2 | Line.CASE_3:
            yield Tree.LANDS_BELOW(*following, above=above)
            yield from [Tree.PROVISIONAL(cell=r.target)] if r.wrote else []
        case _ if later.landing <= i:
            yield landing
        case _:
            yield Tree.LANDS_BELOW(*following, above=above)


def _leaving(tree: trees.Tree, move: int, r: Ran) -> Iterator[Claim]:
    if move == tree.count - 1:
        yield Tree.LAST_LEAF()
        return
    following = crossing_into(tree, move + 1)
    pivot, up_point = following.pivot, following.up_point
    if pivot < up_point:
        spots = Spot(Role.UP_POINT, move, up_point), Spot(Role.RETURN_ANCESTOR, move, pivot)
        yield Tree.CLIMBS(*spots, level=up_point, above=pivot)
        return
    here = Tree.LANDS_HERE(Spot(Role.LANDING, move, pivot), level=pivot)
    yield (
        forecasts.solves(following)._replace(spots=here.spots)
        if r.event.line == Line.LEND_SOLVE
        else here
    )


def _rest(tree: trees.Tree, node: trees.Node) -> str:
    """What is left to decide below a node."""
    if node.left == 0:
        return "no pebbles are left"
    if node.left == tree.b[node.level]:
        return "the later boxes must all be full"
    if sum(map(bool, tree.m[node.level :])) == 1:
        return "only one box is left"
    return f"there is more than one way to place the {counted(node.left, 'pebble')} left"

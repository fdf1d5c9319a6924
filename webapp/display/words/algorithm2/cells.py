"""What a cell of Algorithm 2 means at this moment."""

from collections.abc import Iterator

from engine import tree as trees
from engine.crossings import crossing_above, crossing_after, is_open
from engine.tracing.events import Cell
from webapp.display.words.algorithm2 import forecasts
from webapp.display.words.algorithm2.sayings import Tree
from webapp.display.words.claims import Claim, Role, Said, Spot
from webapp.navigation.snapshot import Snapshot


def explain_cell(now: Snapshot, cell: Cell) -> Said:
    """Nothing, for a variable that its definition explains, or where no invariant applies."""
    return Said.of(_claims(now, cell))


def _claims(now: Snapshot, cell: Cell) -> Iterator[Claim]:
    level, standing = cell.level, now.liveness.standings.get(cell)
    if cell in now.liveness.wrong and standing:
        yield Tree.BREAKS(cell=cell, value=standing.value)
    if level is not None and now.view.at < 0:
        yield Tree.NOT_YET()
    if level is None or not now.liveness.standings:
        return
    if cell not in now.values:
        yield Tree.SKIPPED(level=level)
    elif standing is None:
        yield Tree.DEAD()
    elif not 0 < level <= now.view.n:
        yield Tree.DUMMY(level=level)
    elif cell.name in ("a", "m", "b"):
        saying = {"a": Tree.HOLDS, "m": Tree.CAPACITY, "b": Tree.ROOM}[cell.name]
        yield saying(Spot(Role.UNNAMED, now.leaf, level), level=level, value=now.values[cell])
    elif standing.step is None:
        yield from _in_use(now, cell, level)
    else:
        explain = {"d": _d, "sum": _sum, "up": _up, "up1": _up, "mark": _mark}.get(cell.name, _link)
        yield from explain(now.source.tree, standing.step, level, cell.name, standing.value)


def _in_use(now: Snapshot, cell: Cell, level: int) -> Iterator[Claim]:
    if cell.name == "up":
        yield _way_back(now.source.tree, now.leaf, level)
    if use := now.trace.next_use(cell, now.view.at):
        here = Spot(Role.UNNAMED, now.leaf, level)
        yield Tree.IN_USE(here, cell=cell, line=use.line, reads=cell in use.reads)
    else:
        yield Tree.NOT_RESET(cell=cell)


def _way_back(tree: trees.Tree, step: int, level: int) -> Claim:
    if later := crossing_above(tree, tree.path(step), level):
        return Tree.WAY_BACK(*forecasts.lit(later), step=step, level=level, above=later.pivot)
    return Tree.ENDS(step=step, level=level)


def _d(tree: trees.Tree, step: int, level: int, _name: str, _value: int) -> Iterator[Claim]:
    yield forecasts.direction(tree, step, level)
    path = tree.path(step)
    parent, spots = path[level - 1], [Spot(Role.UNNAMED, step, at) for at in (level - 1, level)]
    if not parent.branches:
        yield Tree.NO_PARITY(*spots, step=step, level=level)
    else:
        saying = Tree.LIKE_PARITY if is_open(path, level) else Tree.TURNED_EARLY
        yield saying(*spots, step=step, level=level, odd=parent.odd)


def _sum(tree: trees.Tree, step: int, level: int, _name: str, _value: int) -> Iterator[Claim]:
    yield forecasts.earlier_sum(tree, step, level)


def _up(tree: trees.Tree, step: int, level: int, name: str, value: int) -> Iterator[Claim]:
    path, here = tree.path(step), Spot(Role.UNNAMED, step, level)
    below = next((box for box in range(level + 1, len(path)) if tree.m[box - 1]), None)
    if is_open(path, level) or below is None or not is_open(path, below):
        yield Tree.AT_REST(here, step=step, level=level)
        return
    yield Tree.RUN(here, step=step, level=level)
    if name == "up" or not (later := crossing_above(tree, path, level)):
        yield _way_back(tree, step, level)
    elif value > later.pivot:
        yield forecasts.lands(later)
    else:
        yield Tree.NO_LANDING_YET(*forecasts.lit(later), step=step, above=later.pivot, level=below)


def _link(tree: trees.Tree, step: int, level: int, name: str, value: int) -> Iterator[Claim]:
    """``solve`` or ``down``: for the level's next crossing, or for a straight line below it."""
    crossing = crossing_after(tree, level, step)
    if crossing and name == "solve" and crossing.solution == value:
        yield forecasts.solves(crossing)
    elif crossing and name == "down" and crossing.landing == value:
        yield forecasts.lands(crossing)
    else:
        # The pivot's cell may be about the straight line that its crossing is about to start.
        ahead = level < trees.last_fork(tree.path(step))
        yield from forecasts.straight_line(tree, step + ahead, level, name, value)


def _mark(tree: trees.Tree, step: int, level: int, _name: str, value: int) -> Iterator[Claim]:
    if value:
        yield Tree.GUARDED(Spot(Role.UNNAMED, step, level), level=level)
    elif later := crossing_above(tree, tree.path(step), level):
        yield forecasts.lands(later)
        yield Tree.LENDS(move=later.step, level=level)

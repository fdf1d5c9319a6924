"""Put the picture together: box i stands over level i, and the leaves are listed at the right.

The height is fixed and the whole is scaled, so every screen shows the same leaves.
"""

from dataclasses import dataclass

from engine.tracing.events import Cell
from webapp.scene import marks
from webapp.scene.boxes import Shelf, lay_out_shelf, least_column_width
from webapp.scene.columns import Columns, group_levels, place_columns
from webapp.scene.leaves import LeafList, lay_out_leaves
from webapp.scene.legend import LINE_HEIGHT, Key, lay_out_legend
from webapp.scene.tree import Dot, Grid, Stub, lay_out_dots, lay_out_stubs
from webapp.scene.window import Row, rows_in_view
from webapp.snapshot import Snapshot

HEIGHT = 580
NARROWEST, DEFAULT_WIDTH, WIDEST = 360, 960, 1600
MARGIN = 8
FEWEST_COLUMNS = 6  # the pivot, the solution point and the last level, each after a fold
CURSOR_LANE = 20


@dataclass
class Picture:
    width: int
    height: int
    columns: Columns
    shelf: Shelf
    bands: list[marks.Band]
    pointers: list[marks.Pointers]
    grid: Grid
    dots: list[Dot]
    stubs: list[Stub]
    lines: dict[str, str]  # path data for the paths that stand out
    trip: marks.Trip | None
    cursor: marks.Cursor | None
    leaves: LeafList
    leaves_x: float
    current: int | None  # the step whose leaf is highlighted
    legend: list[Key]


def lay_out(now: Snapshot, width: int = DEFAULT_WIDTH) -> Picture:
    rows, roles = rows_in_view(now), marks.roles_of(now)
    folded = len(rows) <= now.extent.last
    leaves = lay_out_leaves(now, rows, room=max(0.31 * width, width - 60 - 42 * now.view.n))
    columns = _columns(now, rows, roles, right=width - leaves.width - MARGIN)
    legend = lay_out_legend(now, folded, width, HEIGHT - 2)
    shelf = lay_out_shelf(now, columns, roles, height=74 if len(rows) > 12 else 104)
    pointers = marks.lay_out_pointers(now, columns, top=shelf.bottom + 20)
    top = shelf.bottom + 22 + marks.POINTER_LANE * len(pointers) + CURSOR_LANE * now.fine
    bottom = min((key.at.y for key in legend), default=HEIGHT) - LINE_HEIGHT
    grid = Grid(rows, columns, top, bottom, folded)

    move = now.move
    old, new = (grid.path_to(move.step - 1), grid.path_to(move.step)) if move else ([], [])
    crossed = move is not None and now.pebbles != move.old if now.fine else True
    current = (
        None if now.view.twist is not None else move.step if move and crossed else now.view.step
    )
    lit = [] if current is None else grid.path_to(current)
    lines = {"now": grid.line(lit)} if lit else {}
    if move:
        fork = (move.pivot or 1) - 1
        start = max(level for level in grid.levels if level <= fork)
        lines["before" if crossed else "coming"] = grid.line(old if crossed else new, start)
        if (opposite := marks.opposite_step(now, new)) is not None:
            lines["opposite"] = grid.line(grid.path_to(opposite))
    has_trip = move and move.pivot and grid.shows(move.pivot) and not now.view.pick
    known = [row for row in rows if row.step <= now.view.step or not now.view.predicting]
    marked = {(level, (new or lit or rows[0].path)[level].first): r for level, r in roles.items()}
    return Picture(
        width,
        HEIGHT,
        columns,
        shelf,
        marks.lay_out_bands(now, roles, columns, width),
        pointers,
        grid,
        lay_out_dots(grid, known, lit, {} if current is None else marked),
        lay_out_stubs(grid, later_too=not now.view.predicting) if folded else [],
        lines,
        marks.lay_out_trip(now, grid, old, new, move.pivot)
        if move and has_trip and move.pivot
        else None,
        marks.lay_out_cursor(now, grid, lit, top - CURSOR_LANE / 2) if now.fine else None,
        leaves,
        columns.right + 4,
        current,
        legend,
    )


def _columns(now: Snapshot, rows: list[Row], roles: dict[int, str], right: float) -> Columns:
    view = now.view
    least = least_column_width(now)
    most = int((right - MARGIN - 16) / least - 0.4)
    if view.n > most:  # once some levels must fold, the rest may as well have room
        most = int((right - MARGIN - 16) / max(least, 36) - 0.4)
    essential = sorted(roles, key=lambda level: roles[level] == "changed")[:4]
    if now.fine:
        essential.insert(2, now.values[Cell("i")])
    essential = [level for level in essential if 1 <= level <= view.n]
    vectors = [row.vector for row in rows]
    groups = group_levels(vectors, max(most, FEWEST_COLUMNS), essential, view.focus)
    return place_columns(groups, MARGIN, right)

"""Put the picture together: box i stands over level i, and the leaves are listed at the right.

The height is fixed and the whole is scaled, so every screen shows the same leaves. Only a projector
and the tour ask for a lower picture, whose text is then larger.
"""

from dataclasses import dataclass, field, replace

from engine.orders.order import Order
from engine.orders.registry import ORDERS
from engine.tracing.events import Cell
from webapp.display.scene import marks
from webapp.display.scene.annotations import FAR_LANE, Annotations, annotate
from webapp.display.scene.columns import Columns, columns_fitting, group_levels, place_columns
from webapp.display.scene.geometry import Area, Point
from webapp.display.scene.highlight import Highlight, lay_out_highlight
from webapp.display.scene.leaves import LeafList, lay_out_leaves
from webapp.display.scene.legend import LINE_HEIGHT, Key, lay_out_legend
from webapp.display.scene.nodes import STUB_LANE, Dot, Grid, Stub, lay_out_dots, lay_out_stubs
from webapp.display.scene.shelf import Shelf, lay_out_shelf, least_column_width
from webapp.display.scene.subjects import Subjects, looks_ahead, subjects_of
from webapp.display.scene.window import Row, rows_in_view
from webapp.model.staging import Part
from webapp.model.view import View
from webapp.navigation.snapshot import WHOLE_TREE, Snapshot

LOWEST, HEIGHT = 120, 580
NARROWEST, DEFAULT_WIDTH, WIDEST = 360, 960, 1600
MARGIN = 8
LEGEND_MARGIN = 2
TAG_LANE = 22
LIST_SHARE = 0.31  # of the width, which the list of leaves may always take
ROOMY_COLUMN, EDGES = 42, 60  # it may also take what columns this wide, and the edges, leave over
AIRY_COLUMN = 76  # with many levels, idle ones are shown only while columns stay this wide
FEW_LEVELS = 16  # this many are all shown, if they fit at all
FOLDED_COLUMN = 34  # the least width of a column in a picture with folds
HIGH_SHELF, LOW_SHELF, FEW_ROWS = 104, 74, 12  # the boxes are taller over a tree with few rows
FEWEST_COLUMNS = 6  # the pivot, the solution point and the last level, each after a fold
LEAST_SHELF, SHELF_SHARE = 40, 0.15  # in a lower picture
ABOVE_ROWS, LEAST_PITCH = 130, 17  # the first is all but the boxes themselves, legend included
LONE_COLUMN, LONE_MARGIN = 100, 24  # of boxes with nothing under them
TITLE_HEIGHT, SIDE_BY_SIDE = 22, 560  # of two trees


@dataclass
class Picture:
    width: int
    height: int
    drop: float  # how far down to draw it, so that a small tree stands in the middle
    columns: Columns
    shelf: Shelf
    roles: dict[int, str]  # by level
    bands: list[marks.Band]
    pointers: list[marks.Pointers]
    cursor: marks.Cursor | None
    grid: Grid
    dots: list[Dot]
    stubs: list[Stub]
    highlight: Highlight
    notes: Annotations
    leaves: LeafList
    legend: list[Key]
    parts: frozenset[Part]
    pair: list[tuple[str, Point, "Picture"]] = field(default_factory=list)  # drawn in its place


def rows_that_fit(view: View, width: int, height: int) -> int:
    if height >= HEIGHT:
        return WHOLE_TREE
    lanes = (
        marks.POINTER_LANE * len(view.arrows) + (marks.CURSOR_LANE + FAR_LANE) * view.inside_moves
    )
    if width < SIDE_BY_SIDE:  # the legend takes two lines, and the stubs two lanes
        lanes += LINE_HEIGHT + 2 * STUB_LANE
    room = height - ABOVE_ROWS - _shelf_height(height, WHOLE_TREE) - lanes
    return min(int(room / LEAST_PITCH), WHOLE_TREE)


def _shelf_height(height: int, rows: int) -> float:
    usual = LOW_SHELF if rows > FEW_ROWS else HIGH_SHELF
    return usual if height >= HEIGHT else max(SHELF_SHARE * height, LEAST_SHELF)


def lay_out(now: Snapshot, width: int = DEFAULT_WIDTH, height: int = HEIGHT) -> Picture:
    if now.staging.beside:
        return _two_trees(now, ORDERS[now.staging.beside], width, height)
    if now.shows(Part.TREE) or now.shows(Part.ROWS):
        return _one(now, width, height)
    boxes = _one(
        now, min(width, LONE_COLUMN * now.view.n + EDGES * (1 + (now.view.k is None))), HEIGHT
    )
    shelf = boxes.shelf
    ends = boxes.columns.columns[0].x + (
        shelf.pile.x if shelf.pile else boxes.columns.columns[-1].x
    )
    return replace(
        boxes, width=int(ends), height=int(shelf.bottom + LONE_MARGIN), drop=0, legend=[]
    )


def _two_trees(now: Snapshot, other: Order, width: int, height: int) -> Picture:
    across = width >= SIDE_BY_SIDE
    size = (width // 2, height) if across else (width, height // 2)
    pair = []
    for place, order in enumerate((other, now.view.order)):
        half = _one(
            Snapshot(replace(now.view, order=order), now.staging), size[0], size[1] - TITLE_HEIGHT
        )
        at = Point(
            size[0] * place * across, size[1] * place * (not across) + TITLE_HEIGHT + half.drop
        )
        pair.append((f"{order} order", at, half))
    return replace(pair[-1][2], width=width, height=height, drop=0, pair=pair)


def _one(now: Snapshot, width: int, height: int) -> Picture:
    view, rows, roles = now.view, rows_in_view(now), marks.roles_of(now)
    subjects = subjects_of(now)
    folded = len(rows) <= now.extent.last + now.extent.beyond and now.shows(Part.FOLDS)
    cursor_shown = now.fine and now.shows(Part.CURSOR)
    strays = any(row.in_tree < len(row.path) for row in rows)
    leaves = lay_out_leaves(
        now, rows, room=max(LIST_SHARE * width, width - EDGES - ROOMY_COLUMN * view.n)
    )
    columns = _columns(now, rows, roles, subjects, right=width - leaves.width - MARGIN)
    shelf = lay_out_shelf(
        now,
        columns,
        roles,
        height=_shelf_height(height, len(rows)),
        pile_x=columns.right + leaves.width / 2,
    )
    tag_lane = (
        TAG_LANE
        if now.shows(Part.MARKS) or now.shows(Part.NAMES) or view.twist is not None
        else MARGIN
    )
    pointers = marks.lay_out_pointers(now, columns, top=shelf.bottom + tag_lane)
    legend = lay_out_legend(now, folded, strays, width, height - LEGEND_MARGIN)
    lanes = tag_lane + marks.POINTER_LANE * len(pointers) + marks.CURSOR_LANE * cursor_shown
    bottom = min((key.at.y for key in legend), default=height) - LINE_HEIGHT
    bottom -= FAR_LANE if folded and looks_ahead(now) else 0
    grid = Grid(rows, columns, shelf.bottom + lanes, bottom, folded)
    spare = bottom - grid.bottom
    highlight = lay_out_highlight(now, grid, subjects)
    revealed = [row for row in rows if row.step <= view.step or not view.predicting]
    dots = lay_out_dots(grid, revealed, highlight.path, highlight.target, roles)
    stubs = lay_out_stubs(grid, later_too=not view.predicting) if folded else []
    cursor = marks.lay_out_cursor(now, grid, highlight.path) if cursor_shown else None
    solid = [part.area for part in (*dots, *stubs, cursor) if part] if now.fine else []
    lane = Area(Point(width / 2, grid.top - marks.CURSOR_LANE / 2), width - MARGIN, 0)
    return Picture(
        width=width,
        height=height,
        drop=spare / 2,
        columns=columns,
        shelf=shelf,
        roles=roles,
        bands=marks.lay_out_bands(now, roles, columns, width, worded=not subjects.later),
        pointers=pointers,
        cursor=cursor,
        grid=grid,
        dots=dots,
        stubs=stubs,
        highlight=highlight,
        notes=annotate(now, grid, subjects, solid, lane),
        leaves=leaves,
        legend=[key._replace(at=key.at._replace(y=key.at.y - spare)) for key in legend],
        parts=now.staging.parts,
    )


def _columns(
    now: Snapshot, rows: list[Row], roles: dict[int, str], subjects: Subjects, right: float
) -> Columns:
    view, least, room = now.view, least_column_width(now), right - MARGIN
    all_fit = columns_fitting(room, least if view.n <= FEW_LEVELS else max(least, ROOMY_COLUMN))
    most = max(columns_fitting(room, max(least, FOLDED_COLUMN)), FEWEST_COLUMNS)
    airy = min(max(columns_fitting(room, AIRY_COLUMN), FEWEST_COLUMNS), most)
    essential = sorted(roles, key=lambda level: roles[level] == "changed")
    spoken_of = [spot.level for spot in (*subjects.named, *subjects.lit[:1], *subjects.lit[-1:])]
    if now.fine:
        spoken_of.insert(0, now.values.get(Cell("i"), 0))
    essential[2:2] = [level for level in spoken_of if 1 <= level <= view.n]
    vectors = [row.vector for row in rows]
    groups = group_levels(
        vectors, most, view.n if view.n <= all_fit else airy, essential, view.focus
    )
    return place_columns(groups, MARGIN, right)

"""Put the picture together: box i stands over level i, and the leaves are listed at the right.

The height is fixed and the whole is scaled, so every screen shows the same leaves.
"""

from dataclasses import dataclass

from engine.tracing.events import Cell
from webapp.display.scene import marks
from webapp.display.scene.annotations import FAR_LANE, Annotations, annotate
from webapp.display.scene.columns import Columns, columns_fitting, group_levels, place_columns
from webapp.display.scene.geometry import Area, Point
from webapp.display.scene.highlight import Highlight, lay_out_highlight
from webapp.display.scene.leaves import LeafList, lay_out_leaves
from webapp.display.scene.legend import LINE_HEIGHT, Key, lay_out_legend
from webapp.display.scene.nodes import Dot, Grid, Stub, lay_out_dots, lay_out_stubs
from webapp.display.scene.shelf import Shelf, lay_out_shelf, least_column_width
from webapp.display.scene.subjects import Subjects, looks_ahead, subjects_of
from webapp.display.scene.window import Row, rows_in_view
from webapp.navigation.snapshot import Snapshot

HEIGHT = 580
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


def lay_out(now: Snapshot, width: int = DEFAULT_WIDTH) -> Picture:
    view, rows, roles = now.view, rows_in_view(now), marks.roles_of(now)
    subjects = subjects_of(now)
    folded = len(rows) <= now.extent.last + now.extent.beyond
    leaves = lay_out_leaves(
        now, rows, room=max(LIST_SHARE * width, width - EDGES - ROOMY_COLUMN * view.n)
    )
    columns = _columns(now, rows, roles, subjects, right=width - leaves.width - MARGIN)
    shelf = lay_out_shelf(
        now,
        columns,
        roles,
        height=LOW_SHELF if len(rows) > FEW_ROWS else HIGH_SHELF,
        pile_x=columns.right + leaves.width / 2,
    )
    pointers = marks.lay_out_pointers(now, columns, top=shelf.bottom + TAG_LANE)
    legend = lay_out_legend(now, folded, width, HEIGHT - LEGEND_MARGIN)
    lanes = TAG_LANE + marks.POINTER_LANE * len(pointers) + marks.CURSOR_LANE * now.fine
    bottom = min((key.at.y for key in legend), default=HEIGHT) - LINE_HEIGHT
    bottom -= FAR_LANE if folded and looks_ahead(now) else 0
    grid = Grid(rows, columns, shelf.bottom + lanes, bottom, folded)
    spare = bottom - grid.bottom
    highlight = lay_out_highlight(now, grid, subjects)
    revealed = [row for row in rows if row.step <= view.step or not view.predicting]
    dots = lay_out_dots(grid, revealed, highlight.path, highlight.target, roles)
    stubs = lay_out_stubs(grid, later_too=not view.predicting)
    cursor = marks.lay_out_cursor(now, grid, highlight.path) if now.fine else None
    solid = [part.area for part in (*dots, *stubs, cursor) if part] if now.fine else []
    lane = Area(Point(width / 2, grid.top - marks.CURSOR_LANE / 2), width - MARGIN, 0)
    return Picture(
        width=width,
        height=HEIGHT,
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

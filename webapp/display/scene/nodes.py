"""The tree on its side: nodes, edges, and the folds that stand for what is out of view."""

from collections import defaultdict
from itertools import pairwise
from math import ceil
from typing import NamedTuple

from engine.tree import Node, Path
from webapp.display.scene.columns import Columns
from webapp.display.scene.geometry import Area, Point, branch
from webapp.display.scene.text_metrics import width_of
from webapp.display.scene.window import VisibleRow
from webapp.display.words.markup import node_key
from webapp.text.formats import counted, tiny

FOLD_SIZE, FOLD_PADDING, FOLD_HEIGHT = 12, 8, 16
FOLD_LANE = 18
MARK_OVERHANG = 4  # how far the solution point's diamond sticks out of its row
FOLD_REACH = 8  # how far short of a fold's centre its edge ends
WIDE_FOLD, WIDEST_FOLD, MAX_LANES = 57, 72, 3  # in narrower columns, folds take turns in lanes
WIDEST_PITCH = 52
LARGE_RADIUS, SMALL_RADIUS, BARE_ROOT_RADIUS = 12, 8, 4
ROW_GAP, COLUMN_GAP = 0.5, 3  # the least room on each side of a node
HALF_DIGIT, LABEL_PADDING, LABEL_HEIGHT = 3.3, 3, 12
MARK_REACH = 7  # of the solution point's diamond, beyond its node


class DrawnNode(NamedTuple):
    """A node as it is drawn, with the edge from its parent."""

    level: int
    label: str
    at: Point
    radius: float
    half_width: float  # more than the radius for a long label
    kind: str  # even, odd, plain or stray
    role: str | None
    on_path: bool
    key: str  # the same for the same node in any order, so that the browser can follow it
    parent: str
    edge: str

    @property
    def area(self) -> Area:
        """What it covers: a disc and any mark round it, or else just its label."""
        if self.role:
            return Area(self.at, 2 * (self.half_width + MARK_REACH), 2 * (self.radius + MARK_REACH))
        if self.kind == "plain":
            return Area(self.at, 2 * (HALF_DIGIT * len(self.label) + LABEL_PADDING), LABEL_HEIGHT)
        return Area(self.at, 2 * self.half_width, 2 * self.radius)


class LeafFold(NamedTuple):
    """A tag that stands for leaves out of view. A click goes to ``step``."""

    at: Point
    width: float
    leaves: int
    label: str
    title: str
    step: int
    edge: str

    @property
    def area(self) -> Area:
        return Area(self.at, self.width, FOLD_HEIGHT)


class Grid:
    """Where each node in view stands. A node is known by its level and its first leaf."""

    def __init__(
        self, rows: list[VisibleRow], columns: Columns, top: float, bottom: float, folded: bool
    ):
        self.rows, self.columns = rows, columns
        self.levels = [0, *columns.shown]
        fold = WIDE_FOLD if rows[0].path[0].size < 10**9 else WIDEST_FOLD
        gap = min((b.x - a.x for a, b in pairwise(columns.columns)), default=fold)
        self.lanes = min(ceil(fold / gap), MAX_LANES) if folded else 0
        margin = self.lanes * FOLD_LANE + MARK_OVERHANG if folded else 0
        self.pitch = min((bottom - top - 2 * margin) / len(rows), WIDEST_PITCH)
        self.top, self.bottom = top, top + 2 * margin + self.pitch * len(rows)
        self.row_y = {
            row.step: top + margin + self.pitch * (place + 0.5) for place, row in enumerate(rows)
        }
        self.radius = min(self.pitch / 2 - ROW_GAP, LARGE_RADIUS, columns.width / 2 - COLUMN_GAP)
        self._y = {(self.levels[-1], step): y for step, y in self.row_y.items()}
        for level, below in reversed(list(pairwise(self.levels))):
            children = defaultdict(list)
            for row in rows:
                children[row.path[level].first].append(self._y[below, row.path[below].first])
            self._y |= {(level, first): (ys[0] + ys[-1]) / 2 for first, ys in children.items()}

    @property
    def points(self) -> list[Point]:
        """Where all the nodes stand."""
        return [Point(self.columns.x[level], y) for (level, _), y in self._y.items()]

    def diamond_height(self, radius: float) -> float:
        """From the centre to the tip, which stops short of the next row's digit where it can."""
        return round(min(radius + 6, max(self.pitch - 8, radius + 3)), 1)

    def path_to(self, step: int) -> Path:
        return self.rows[step - self.rows[0].step].path

    def at(self, node: Node) -> Point:
        return Point(self.columns.x[node.level], self._y[node.level, node.first])

    def find(self, node: Node) -> Point | None:
        """Where a node stands, if it is in view."""
        return self.at(node) if (node.level, node.first) in self._y else None

    def shows(self, level: int) -> bool:
        return level in self.levels

    def shown_above(self, level: int) -> int:
        return max(shown for shown in self.levels if shown < level)

    def line(self, path: Path, start: int = 0, stop: int | None = None) -> str:
        """The drawn part of a path, between two levels."""
        levels = [x for x in self.levels if start <= x and (stop is None or x <= stop)]
        return branch([self.at(path[level]) for level in levels]) if levels else ""


def lay_out_nodes(
    grid: Grid, rows: list[VisibleRow], lit: Path, marked: Path, roles: dict[int, str]
) -> list[DrawnNode]:
    """The ``lit`` path is drawn bold, and the ``marked`` one's nodes take their level's role."""
    drawn_nodes: dict[tuple[int, int], DrawnNode] = {}
    for row in rows:
        parent: DrawnNode | None = None
        for level in grid.levels:
            node = row.path[level]
            place = (level, node.first)
            if place not in drawn_nodes:
                label = str(node.label).replace("-", "−") if level else ""
                at = grid.at(node)
                drawn_nodes[place] = DrawnNode(
                    level,
                    label,
                    at,
                    radius := _radius(grid, node),
                    max(radius, HALF_DIGIT * len(label) + LABEL_PADDING),
                    _kind(node, level < row.in_tree),
                    roles.get(level) if marked and marked[level].first == node.first else None,
                    bool(lit) and lit[level].first == node.first,
                    node_key(row.vector[:level]),
                    parent.key if parent else "",
                    branch([parent.at, at]) if parent else "",
                )
            parent = drawn_nodes[place]
    return list(drawn_nodes.values())


def _kind(node: Node, in_tree: bool) -> str:
    """A node's CSS class."""
    if not in_tree:
        return "stray"
    return "odd" if node.odd else "even" if node.counted else "plain"


def _radius(grid: Grid, node: Node) -> float:
    if node.level == 0:
        return min(grid.radius, SMALL_RADIUS if node.counted else BARE_ROOT_RADIUS)
    return grid.radius if node.counted and node.branches else min(grid.radius, SMALL_RADIUS)


def lay_out_leaf_folds(grid: Grid, later_too: bool, in_tree: bool) -> list[LeafFold]:
    """One fold for each column and side: the siblings that the window's edge paths pass by.

    Rows that do not follow the tree get one fold on each side, which hangs from no node.
    """
    columns = grid.columns.columns
    if not in_tree:
        columns = [columns[-1]._replace(levels=range(1, columns[-1].levels.stop))]
    leaf_folds = []
    for earlier in (True, False) if later_too else (True,):
        path = grid.rows[0 if earlier else -1].path
        for place, (levels, x) in enumerate(columns):
            parent, node = path[levels.start - 1], path[levels[-1]]
            size = node.first - parent.first if earlier else parent.last - node.last
            if size <= 0:
                continue
            label = f"{tiny(size)} {'row' if size == 1 else 'rows'}"
            width = width_of(label, FOLD_SIZE) + FOLD_PADDING
            inset = FOLD_LANE * (place % grid.lanes + 0.5)
            at = Point(max(x, width / 2), grid.top + inset if earlier else grid.bottom - inset)
            title = f"{counted(size, 'row')} {'before' if earlier else 'after'} these"
            ends = [grid.at(path[grid.shown_above(levels.start)]), Point(x - FOLD_REACH, at.y)]
            step = parent.first if earlier else node.last + 1
            edge = branch(ends) if in_tree else ""
            leaf_folds.append(LeafFold(at, width, size, label, title, step, edge))
    return leaf_folds

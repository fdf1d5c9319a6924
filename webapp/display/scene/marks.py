"""Marks on whole levels: bands and their tags, and the debugger's pointers."""

from typing import NamedTuple

from engine.tracing.events import Cell
from engine.tree import Path
from webapp.display.scene.columns import Columns
from webapp.display.scene.geometry import Area, Arrow, Point, arch, spread
from webapp.display.scene.nodes import Grid
from webapp.display.scene.text_metrics import width_of
from webapp.model.visible_parts import Part
from webapp.navigation.snapshot import Snapshot
from webapp.text.formats import signed

TAG_SIZE, TAG_GAP = 14, 8
PAST_THE_END = 24  # where the cursor stands when a recursion goes one level past the last
CURSOR_LANE, FLAG_WIDTH = 22, 54
POINTER_LANE = 21
RAIL_LIFT = 4  # above the foot of its lane
POINTER_HEAD, TIP_GAP = 6, 4
MIN_RISE, MAX_RISE, RUN_PER_RISE = 6, POINTER_LANE - 5, 30
WORDS = {
    "pivot": "■ pivot",
    "solution": "◆ solution point",
    "changed": "",
    "twisting": "twisting",
    "picked": "■ pivot?",
    "guessed": "✗ your guess",
}
# In Predict the question is about the next move, so the marked one is in the past.
PAST_WORDS = {"pivot": "■ was pivot", "solution": "◆ was solution point"}


class Band(NamedTuple):
    """The coloured strip behind a marked level, and its tag."""

    role: str
    x: float
    tag: str
    tag_x: float


class Cursor(NamedTuple):
    """The flag that shows the variable ``i``."""

    level: int
    flag: Point
    node: Point | None

    @property
    def area(self) -> Area:
        return Area(self.flag, FLAG_WIDTH, CURSOR_LANE)


class Pointers(NamedTuple):
    """The arrows for one array of levels, such as ``up``."""

    name: str
    y: float
    arrows: list[Arrow]
    loops: list[Point]  # levels that point at themselves


def roles_of(snapshot: Snapshot) -> dict[int, str]:
    """The levels that get a band, each with its role."""
    if snapshot.view.twist:
        return {snapshot.view.twist: "twisting"}
    if snapshot.view.pick:
        return {snapshot.view.pick: "picked"}
    if not (move := snapshot.move) or not snapshot.shows(Part.MARKS):
        return {}
    special = {move.solution: "solution", move.pivot: "pivot"}
    guessed = dict.fromkeys(snapshot.view.guess, "guessed")  # those that are left were wrong
    return guessed | {level: special.get(level, "changed") for level in move.gains}


def lay_out_bands(
    snapshot: Snapshot, roles: dict[int, str], columns: Columns, right: float, worded: bool
) -> list[Band]:
    """Tags have the most words with which each still stands over its own band."""
    gains = snapshot.move.gains if snapshot.move else {}
    levels = sorted(level for level in roles if level in columns.shown)
    xs = [columns.x[level] for level in levels]
    for words in _wordings(snapshot, worded):
        tags = [
            f"{words[roles[x]]} {signed(gains[x]) if x in gains else ''}".strip() for x in levels
        ]
        widths = [width_of(tag, TAG_SIZE) + TAG_GAP for tag in tags]
        places = _place_tags(xs, widths, columns.width, right)
        if all(
            max(x - width / 2, width / 2) <= place
            for x, place, width in zip(xs, places, widths, strict=True)
        ):
            break
    placed = zip(levels, tags, places, strict=True)
    return [Band(roles[level], columns.x[level], tag, x) for level, tag, x in placed]


def _wordings(snapshot: Snapshot, worded: bool) -> list[dict[str, str]]:
    """The words for each role, from the fullest to symbols alone."""
    symbols = {role: text[:1] for role, text in WORDS.items()}
    if not worded:  # the sentence is about later crossings than the one that is marked
        return [symbols]
    full = WORDS | PAST_WORDS if snapshot.view.predicting else WORDS
    short_guess = {"guessed": symbols["guessed"]}
    return [full, full | short_guess, WORDS | short_guess, symbols]


def _place_tags(xs: list[float], widths: list[float], column: float, right: float) -> list[float]:
    """Centres near ``xs``. No tag starts right of its ``x``; those before it move left instead."""
    wanted = list(xs)
    if len(xs) > 1:  # the first tag has free room at its left, so it gives way first
        overlap = xs[0] + (widths[0] + widths[1]) / 2 - xs[1]
        wanted[0] -= max(min(overlap, (widths[0] - column) / 2), 0)
    limits = [x + width / 2 - TAG_GAP / 2 for x, width in zip(xs, widths, strict=True)]
    return spread(wanted, widths, right, limits)


def lay_out_cursor(snapshot: Snapshot, grid: Grid, path: Path) -> Cursor | None:
    """Where ``i`` stands, once it has a value."""
    if (level := snapshot.values.get(Cell("i"))) is None:
        return None
    x = grid.columns.x.get(level, grid.columns.right + PAST_THE_END)
    node = grid.at(path[level]) if grid.shows(level) else None
    return Cursor(level, Point(x, grid.top - CURSOR_LANE / 2), node)


def lay_out_pointers(snapshot: Snapshot, columns: Columns, top: float) -> list[Pointers]:
    """A lane of arrows for each chosen array. A dead cell points nowhere, so it gets none."""
    lanes = []
    for lane, name in enumerate(snapshot.view.arrows):
        y = top + POINTER_LANE * (lane + 1) - RAIL_LIFT
        arrows, loops = [], []
        for level in columns.shown if snapshot.view.at >= 0 else ():
            cell = Cell(name, level)
            target = None if snapshot.liveness.is_dead(cell) else snapshot.values.get(cell)
            start = Point(columns.x[level], y)
            if target == level:
                loops.append(start)
            elif target in columns.x and (name, target) != ("down", 0):
                end = Point(columns.x[target] + (TIP_GAP if target < level else -TIP_GAP), y)
                rise = min(MIN_RISE + abs(end.x - start.x) / RUN_PER_RISE, MAX_RISE)
                kind = "current" if level == snapshot.values.get(Cell("i")) else ""
                kind = "wrong" if cell in snapshot.liveness.wrong else kind
                arrows.append(arch(start, end, y - rise, kind, head=POINTER_HEAD))
        lanes.append(Pointers(name, y, arrows, loops))
    return lanes

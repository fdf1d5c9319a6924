"""The row of boxes, their pebbles, and the arrows of the move."""

from dataclasses import dataclass, field
from math import ceil
from typing import NamedTuple

from engine.vectors import transfers
from webapp.scene.columns import Columns
from webapp.scene.geometry import Arrow, Point, arch
from webapp.scene.lettering import fitted_name, width_of
from webapp.snapshot import Snapshot
from webapp.words.boxes import box_name

NAME_SIZE = 14
MOST_DRAWN = 12  # pebbles in a box; a larger one shows a fill level
MOST_ARROWS = 6
PEBBLE_SHARE = 0.44  # its radius, as a share of the square that it lies in
ARROW_TOP = 9
RIM = 42  # the highest that a box reaches


class Slot(NamedTuple):
    at: Point
    kind: str  # empty, pebble, arrived, left, or excess


@dataclass
class Box:
    number: int
    pebbles: int
    capacity: int
    role: str | None
    title: str
    name: list[str]
    x: float
    width: float
    top: float
    slots: list[Slot] = field(default_factory=list)
    fill_top: float | None = None  # set for a fill level, which has no slots

    @property
    def faulty(self) -> bool:
        return not 0 <= self.pebbles <= self.capacity

    @property
    def amount_y(self) -> float | None:
        """Where its number is written, if the pebbles alone do not tell it."""
        if self.slots and self.pebbles > self.capacity:
            return 2 * self.slots[-1].at.y - self.top - 6
        return self.top - 5 if self.faulty or self.fill_top is not None else None

    @property
    def mouth(self) -> Point:
        """Where an arrow starts or ends."""
        return Point(self.x, self.top - 5 if self.amount_y is None else self.amount_y - 14)


class Fold(NamedTuple):
    levels: range
    x: float
    pebbles: int


class Shelf(NamedTuple):
    boxes: list[Box]
    folds: list[Fold]
    floor: float
    radius: float
    numbered: bool  # named boxes have their number underneath
    name_lines: int
    arrows: list[Arrow]
    hand: Point | None  # where the pebble is between lines 9 and 10
    in_hand: int  # +1 while it is held, −1 while it is owed

    @property
    def bottom(self) -> float:
        return self.floor + 6 + 15 * self.name_lines + 13 * self.numbered


def least_column_width(now: Snapshot) -> float:
    names = now.view.boxes.names
    name = max((width_of(name, NAME_SIZE) for name in names), default=0)
    return max(25, 12 + 8 * len(str(max(now.view.m))), min(name + 6, 72))


def lay_out_shelf(now: Snapshot, columns: Columns, roles: dict[int, str], height: float) -> Shelf:
    view = now.view
    names = {level: _name(now, level, columns.width - 4) for level in columns.shown}
    name_lines = max(map(len, names.values()))
    numbered = bool(view.boxes.names)
    height -= 8 * (name_lines - 1 + numbered)
    floor = RIM + height
    tallest = max((size for size in view.m if size <= MOST_DRAWN), default=0)
    radius, across = _packing(tallest, columns.width, height)
    gains = now.move.gains if now.move else {}
    boxes = []
    for level in columns.shown:
        capacity, pebbles = view.m[level - 1], now.pebbles[level - 1]
        title = f"{box_name(view.boxes, level)}: {pebbles} of {capacity}"
        box = Box(
            level, pebbles, capacity, roles.get(level), title, names[level], columns.x[level], 0, 0
        )
        if capacity > MOST_DRAWN:
            _gauge(box, max(view.m), min(columns.width - 7, 46), floor, height)
        else:
            old = now.move.old[level - 1] if now.move and level in gains else pebbles
            _stack(box, old, radius, across, floor)
        boxes.append(box)
    arrows, hand = _arrows(now, {box.number: box for box in boxes})
    in_hand = sum(now.vector) - sum(now.pebbles) if view.order == "loopless" else 0
    folds = [Fold(span, x, sum(now.pebbles[i - 1] for i in span)) for span, x in columns.folds]
    return Shelf(boxes, folds, floor, radius, numbered, name_lines, arrows, hand, in_hand)


def _name(now: Snapshot, level: int, room: float) -> list[str]:
    if now.view.boxes.names:
        return fitted_name(now.view.boxes.names[level - 1], NAME_SIZE, room)
    return [f"box {level}" if room >= width_of(f"box {now.view.n}", NAME_SIZE) + 6 else str(level)]


def _packing(capacity: int, column_width: float, height: float) -> tuple[float, int]:
    """A pebble's radius, and how many lie side by side: as few as leaves them a fair size."""
    options = []
    for across in (1, 2, 3):
        rows = max(ceil(capacity / across), 1)
        cell = min(column_width * 0.72 / across, (height - 3) / rows, 34)
        options.append((cell * PEBBLE_SHARE, across))
    return next((option for option in options if option[0] >= 7), max(options))


def _stack(box: Box, old: int, radius: float, across: int, floor: float) -> None:
    cell = radius / PEBBLE_SHARE
    across = max(min(across, box.capacity), 1)
    box.width = across * cell + min(radius * 0.55, 10)
    box.top = floor - max(ceil(box.capacity / across) * cell + 4, 6)
    for nth in range(min(max(box.pebbles, box.capacity), box.capacity + 1)):
        row, place = divmod(nth, across)
        at = Point(box.x + (place - (across - 1) / 2) * cell, floor - 2 - (row + 0.5) * cell)
        if nth < box.pebbles:
            kind = "excess" if nth >= box.capacity else "arrived" if nth >= old else "pebble"
        else:
            kind = "left" if nth < old else "empty"
        box.slots.append(Slot(at, kind))


def _gauge(box: Box, largest: int, width: float, floor: float, height: float) -> None:
    tall = (height - 14) * (0.5 + 0.5 * box.capacity / largest)
    share = min(max(box.pebbles / box.capacity, 0), 1)
    box.width, box.top = width, floor - tall
    box.fill_top = floor - 3 - (max((tall - 4) * share, 2) if share else 0)


def _arrows(now: Snapshot, boxes: dict[int, Box]) -> tuple[list[Arrow], Point | None]:
    move = now.move
    if move is None or sum(move.old) != sum(move.new):
        return [], None
    pairs = dict.fromkeys((source + 1, dest + 1) for source, dest in transfers(move.old, move.new))
    ends = [(boxes[s], boxes[d]) for s, d in pairs if s in boxes and d in boxes][:MOST_ARROWS]
    kind = "coming" if now.pebbles == move.old else "made"
    arrows, hand = [], None
    for source, dest in ends:
        start, end = source.mouth, dest.mouth
        top = max(min(start.y, end.y) - 14 - abs(end.x - start.x) / 4, ARROW_TOP)
        arrows.append(arch(start, end, min(top, RIM - 16), kind))
        hand = Point((start.x + end.x) / 2, min(top, RIM - 16) + 8)
    return arrows, hand

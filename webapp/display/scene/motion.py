"""A picture part of the way from one to the next, for an animation that no browser plays."""

from copy import copy
from dataclasses import replace
from math import cos, pi, sin

from webapp.display.scene.geometry import Point, branch
from webapp.display.scene.picture import Picture
from webapp.display.scene.shelf import Shelf

SWING = 22  # subtrees that swap swing opposite ways, so they are seen to pass each other
APEX = 20


def between(old: Picture, new: Picture, progress: float, twisting: bool) -> Picture | None:
    """``None`` if nothing is on its way."""
    eased = (1 - cos(pi * progress)) / 2
    return _twisted(old, new, eased) if twisting else _flown(old.shelf, new, eased)


def _twisted(old: Picture, new: Picture, eased: float) -> Picture:
    starts, places = {dot.key: dot.at for dot in old.dots}, {}
    for dot in new.dots:
        start = starts.get(dot.key, dot.at)
        swing = max(min((dot.at.y - start.y) / 3, SWING), -SWING) * sin(pi * eased)
        places[dot.key] = Point(dot.at.x + swing, start.y + (dot.at.y - start.y) * eased)
    dots = [
        dot._replace(
            at=places[dot.key], edge=dot.edge and branch([places[dot.parent], places[dot.key]])
        )
        for dot in new.dots
    ]
    grid, leaves = copy(new.grid), new.leaves.leaves
    grid.row_y = {
        leaf.step: places.get(leaf.key, Point(0, grid.row_y[leaf.step])).y for leaf in leaves
    }
    moving = [leaf._replace(note=None, number="") for leaf in leaves]
    return replace(new, dots=dots, stubs=[], grid=grid, leaves=new.leaves._replace(leaves=moving))


def _flown(old: Shelf, new: Picture, eased: float) -> Picture | None:
    shelf, held = new.shelf, {box.number: box.pebbles for box in old.boxes}
    if len(shelf.arrows) != 1:
        return None
    ends = dict.fromkeys(("left", "arrived"), shelf.pile.mouth if shelf.pile else None)
    boxes = []
    for box in shelf.boxes:
        if gain := box.pebbles - held.get(box.number, box.pebbles):
            kind = "arrived" if gain > 0 else "left"
            ends[kind] = next((slot.at for slot in box.slots if slot.kind == kind), box.mouth)
        slots = [
            slot._replace(kind="empty") if slot.kind == "arrived" else slot for slot in box.slots
        ]
        boxes.append(replace(box, slots=slots))
    if not ((start := ends["left"]) and (end := ends["arrived"])):
        return None
    level, across = start.y + (end.y - start.y) * eased, eased**2 * (3 - 2 * eased)
    hand = Point(start.x + (end.x - start.x) * across, level + (APEX - level) * sin(pi * eased))
    return replace(new, shelf=shelf._replace(boxes=boxes, hand=hand, in_hand=1))

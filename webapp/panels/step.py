"""The Step panel: the picture in words."""

from typing import NamedTuple

from webapp.snapshot import Snapshot
from webapp.words.boxes import items_writer, spaced
from webapp.words.narration import describe_trip

LONGEST_ITEMS = 600
ORDER_NOTES = {
    "loopless": "One pebble moves at each step, found in constant time by the paper's "
    "Algorithm 2. Only nodes with a choice, and those on the first path, have a parity.",
    "recursive": "One pebble moves at each step, found by recursion. Every node has a parity.",
    "lex": "Dictionary order. No node is twisted, so some steps are jumps.",
}


class StepPanel(NamedTuple):
    vector: str
    items: str
    trip: dict[str, str]
    order_note: str


def build(now: Snapshot, levels: list[int]) -> StepPanel:
    items = items_writer(now.view.boxes)(now.vector)
    move = now.move
    return StepPanel(
        spaced(now.vector),
        items if len(items) <= LONGEST_ITEMS else items[:LONGEST_ITEMS] + "…",
        describe_trip(now, move, move.pivot)
        if move and move.pivot and not now.view.printed
        else {},
        ORDER_NOTES[now.view.order],
    )

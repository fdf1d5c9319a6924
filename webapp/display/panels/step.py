"""The Step panel: the picture in words."""

from typing import NamedTuple

from engine.tracing.events import Phase
from webapp.display.panels.space import Space
from webapp.display.words.narration import describe_trip
from webapp.display.words.orders import describe_order
from webapp.display.words.report import describe_listing
from webapp.model.spelling import items_in_brief
from webapp.navigation.snapshot import Snapshot
from webapp.text.formats import spaced

LONGEST_ITEMS = 600


class StepPanel(NamedTuple):
    vector: str
    items: str
    trip: dict[Phase, str]
    order_note: str


def build(now: Snapshot, space: Space) -> StepPanel:
    items = items_in_brief(now.view.boxes, now.pebbles)
    move, checked = now.move, now.source.checked
    return StepPanel(
        spaced(now.pebbles),
        items if len(items) <= LONGEST_ITEMS else items[:LONGEST_ITEMS] + "…",
        describe_trip(now, move, move.pivot)
        if move and move.pivot and not now.source.can.go_wrong
        else {},
        describe_listing(checked, now.view.boxes) if checked else describe_order(now.source),
    )

"""The tour's chapters and scenes. Each chapter's prose is in ``templates/tour/<slug>.html``."""

from collections.abc import Callable
from functools import cache
from typing import NamedTuple
from urllib.parse import parse_qsl

from engine.tracing.events import Position
from webapp.model.names import Panel
from webapp.model.view import query_of
from webapp.navigation.examples import FAULTY
from webapp.navigation.query import EXAMPLE_1, read_walk
from webapp.navigation.tour import situations
from webapp.sources.registry import source_of
from webapp.sources.source import Source
from webapp.text.errors import InputError, quoted

STALE_UP1 = query_of(FAULTY)
FIGURES = "k=3&grain=line&panel=code"


class Scene(NamedTuple):
    label: str
    query: str
    moves: int = 0  # how far a clicker steps before going on to the next scene
    find: Callable[[Source], Position] | None = None

    def params(self) -> dict[str, str]:
        return dict(_located(self))


@cache  # every press of the clicker asks where its scene starts
def _located(scene: Scene) -> dict[str, str]:
    params = EXAMPLE_1 | {"panel": Panel.NONE} | dict(parse_qsl(scene.query))
    if scene.find:
        step, at = scene.find(source_of(read_walk(params).view))
        params |= {"step": str(step), "at": str(at)}
    return params


class Chapter(NamedTuple):
    slug: str
    title: str
    gist: str  # stands in for the prose in presenter mode
    scenes: tuple[Scene, ...]


def _chapter(slug: str, title: str, gist: str, *scenes: Scene) -> Chapter:
    return Chapter(slug, title, gist, scenes)


CHAPTERS = (
    _chapter(
        "problem",
        "The problem",
        "List every way to fill the boxes, moving one pebble at a time.",
        Scene("Four pebbles, five boxes", "", 3),
        Scene("Three letters of MISSISSIPPI", "m=MISSISSIPPI&k=3", 2),
    ),
    _chapter(
        "counting",
        "How many are there?",
        "Count with no capacities, then correct for the boxes that overflow.",
        Scene("70 − 55 + 3", "panel=counting"),
    ),
    _chapter(
        "lex",
        "Dictionary order jumps",
        "When an early box changes, all the later ones start again.",
        Scene("The biggest jump", "order=lex", 1, situations.before_biggest_jump),
    ),
    _chapter(
        "twist",
        "Twisting the tree",
        "Reverse the children of every second node.",
        Scene("Twist it", "twist=0", 3),
    ),
    _chapter(
        "two-changes",
        "Why two changes suffice",
        "Neighbouring paths agree, but for the pivot and one level that pays for it.",
        Scene("Across the root", "step=7", 1),
    ),
    _chapter(
        "parity",
        "Two rules for parity",
        "Counting different nodes gives two different Gray codes.",
        Scene("Every node takes a turn", "order=recursive", 1, situations.before_orders_part),
        Scene("Only nodes with a choice", "", 1, situations.before_orders_part),
    ),
    _chapter(
        "phases",
        "Up, cross, down",
        "Every move is the same trip, and each leg of it is one jump.",
        Scene("Figure 1: a whole trip", "grain=phase&panel=code", 2, situations.whole_trip),
    ),
    _chapter(
        "solve",
        "Knowing the solution point",
        "Compare with the opposite path, and fill in solve ahead of time.",
        Scene("Figure 3: passed upwards", f"{FIGURES}&arrows=solve&k=5", 0, situations.figure_3),
        Scene("Figure 4: lent downwards", f"{FIGURES}&arrows=solve", 0, situations.figure_4),
    ),
    _chapter(
        "down",
        "Knowing where to land",
        "Three cases fill in down before it is needed.",
        Scene("Figure 5: case 1", f"{FIGURES}&arrows=down", 0, situations.figure_5),
        Scene("Figure 6: case 2", f"{FIGURES}&arrows=down", 0, situations.figure_6),
        Scene("Figure 7: case 3", f"{FIGURES}&arrows=down", 0, situations.figure_7),
    ),
    _chapter(
        "in-place",
        "In place",
        "With a stack for each box, a move is one pop, one push and one write.",
        Scene("One slot a move", "panel=place", 3),
    ),
    _chapter(
        "constant-time",
        "Constant time",
        "Between two outputs, no line runs twice.",
        Scene("Twelve boxes, two pebbles", "m=1x12&k=2&panel=cost&step=44", 1),
    ),
    _chapter(
        "bug",
        "The bug in print",
        "Going up resets up and forgets up1.",
        Scene("The cause", f"{STALE_UP1}&grain=line&panel=code", 0, situations.stale_up1),
        Scene("The first wrong row", STALE_UP1, 0, situations.first_fault),
    ),
)
_STOPS = [(chapter.slug, scene) for chapter in CHAPTERS for scene in range(len(chapter.scenes))]


def chapter_of(slug: str) -> Chapter:
    for chapter in CHAPTERS:
        if chapter.slug == slug:
            return chapter
    known = ", ".join(chapter.slug for chapter in CHAPTERS)
    raise InputError("tour", f"The tour has no chapter {quoted(slug)}; choose from {known}.")


def scene_of(slug: str, number: int) -> Scene:
    scenes = chapter_of(slug).scenes
    if number >= len(scenes):
        raise InputError("scene", f"That chapter's scenes run from 0 to {len(scenes) - 1}.")
    return scenes[number]


def neighbour(slug: str, number: int, by: int) -> tuple[str, int] | None:
    place = _STOPS.index((slug, number)) + by
    return _STOPS[place] if 0 <= place < len(_STOPS) else None

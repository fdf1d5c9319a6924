"""What an export is asked to hold, and what its writer yields."""

from collections.abc import Iterator
from typing import NamedTuple

from webapp.exports.styles import PRINT
from webapp.model.lesson import Scene
from webapp.model.view import Span, View
from webapp.model.visible_parts import Part, VisibleParts

MARKS = (Part.NOW, Part.MARKS, Part.TRIP, Part.BEFORE, Part.NAMES, Part.CURSOR, Part.JUMPS)
SHOWABLE = {
    "boxes": (Part.BOXES,),
    "tree": (Part.TREE, Part.PARITY, Part.FOLDS),
    "leaves": (Part.LEAVES,),
    "marks": MARKS,
    "legend": (Part.LEGEND,),
    "sentence": (Part.SENTENCE,),
    "caption": (),
}
PRESETS = {  # the export dialog's, each with the choices that it ticks
    "Slide": tuple(SHOWABLE),
    "Figure": ("boxes", "tree", "leaves", "marks", "legend"),
    "Exam question": ("boxes", "tree", "legend", PRINT),
}


class ExportStyle(NamedTuple):
    """The theme, and the names from ``SHOWABLE`` that are drawn."""

    theme: str
    show: frozenset[str] = frozenset(SHOWABLE)

    @property
    def bare(self) -> bool:
        """A figure that is cropped to some parts, rather than a slide."""
        return self.show != frozenset(SHOWABLE)

    @property
    def visible(self) -> VisibleParts:
        parts = {part for name in self.show for part in SHOWABLE[name]}
        tabled = "leaves" in self.show and "tree" not in self.show
        return VisibleParts(frozenset(parts | ({Part.ROWS} if tabled else set())))


class Page(NamedTuple):
    """One picture of an export."""

    view: View
    scene: Scene | None = None  # whose prose goes beside it


class Job(NamedTuple):
    """All that a format's writer is given."""

    view: View
    span: Span
    style: ExportStyle
    pages: list[Page]  # none for a format that has no pictures
    title: str = ""  # of the lesson, if the pages are its scenes


class Progress(NamedTuple):
    """Yielded between the bytes, for a progress bar."""

    done: int
    total: int
    queued: bool = False  # behind other people's exports


Chunks = Iterator[bytes | Progress]

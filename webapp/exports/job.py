"""What an export is asked to hold."""

from typing import NamedTuple

from webapp.model.span import Span
from webapp.model.staging import Part, Staging
from webapp.model.view import View
from webapp.navigation.tour.chapters import Scene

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


class Look(NamedTuple):
    theme: str
    show: frozenset[str] = frozenset(SHOWABLE)

    @property
    def bare(self) -> bool:
        """A figure that is cropped to some parts, rather than a slide."""
        return self.show != frozenset(SHOWABLE)

    @property
    def staging(self) -> Staging:
        parts = {part for name in self.show for part in SHOWABLE[name]}
        tabled = "leaves" in self.show and "tree" not in self.show
        return Staging(frozenset(parts | ({Part.ROWS} if tabled else set())))


class Page(NamedTuple):
    view: View
    scene: Scene | None = None  # whose prose goes beside it


class Job(NamedTuple):
    view: View
    span: Span
    look: Look
    pages: list[Page]  # none for a format that has no pictures

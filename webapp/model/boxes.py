"""The boxes of one input, and how they were read."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

from webapp.text.errors import Hint


@dataclass(frozen=True)
class Boxes:
    text: str  # as typed
    m: tuple[int, ...]
    names: tuple[str, ...] = ()  # empty when the boxes only have numbers
    unbounded: frozenset[int] = frozenset()  # by number; each holds all the pebbles
    notation: str = ""
    left_out: tuple[str, ...] = ()  # parts of the text that are no boxes, described
    hints: tuple[Hint, ...] = ()

    @cached_property
    def labels(self) -> tuple[str, ...]:
        return self.names or tuple(str(box) for box in range(1, len(self.m) + 1))

    @property
    def spell_words(self) -> bool:
        return bool(self.names) and all(len(name) == 1 for name in self.names)

    def capacity_text(self, box: int) -> str:
        return "∞" if box in self.unbounded else str(self.m[box - 1])

    def for_pebbles(self, k: int) -> Self:
        if not self.unbounded:
            return self
        return replace(
            self,
            m=tuple(k if box in self.unbounded else size for box, size in enumerate(self.m, 1)),
        )

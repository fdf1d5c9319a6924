"""The boxes of one input."""

from dataclasses import dataclass
from functools import cached_property


@dataclass(frozen=True)
class Boxes:
    text: str  # as typed
    m: tuple[int, ...]
    names: tuple[str, ...] = ()  # empty when the boxes only have numbers

    @cached_property
    def labels(self) -> tuple[str, ...]:
        return self.names or tuple(str(box) for box in range(1, len(self.m) + 1))

    @property
    def spell_words(self) -> bool:
        return bool(self.names) and all(len(name) == 1 for name in self.names)

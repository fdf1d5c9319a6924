"""The variables of a running program."""

from types import SimpleNamespace
from typing import Self

from engine.vectors import Vector


class Memory(SimpleNamespace):
    """Each variable is an attribute. Arrays are lists over levels 0 to n + 1, as in the paper."""

    a: list[int]
    m: list[int]
    b: list[int]
    d: list[int]
    i: int
    n: int

    def copy(self) -> Self:
        variables = vars(self).items()
        return type(self)(**{name: list(x) if isinstance(x, list) else x for name, x in variables})

    @property
    def vector(self) -> Vector:
        return tuple(self.a[1:-1])

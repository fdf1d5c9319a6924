"""The variables of a running program."""

from dataclasses import dataclass


@dataclass
class Memory:
    """Arrays run over levels 0 to n + 1, as in the paper."""

    arrays: dict[str, list[int]]
    scalars: dict[str, int]

    def copy(self) -> "Memory":
        arrays = {name: list(cells) for name, cells in self.arrays.items()}
        return Memory(arrays, dict(self.scalars))

    @property
    def vector(self) -> tuple[int, ...]:
        return tuple(self.arrays["a"][1:-1])

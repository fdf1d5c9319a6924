"""The listings that someone's rows are compared with, each only for as long as they agree."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import chain, islice

from engine.orders.order import Order
from engine.orders.registry import ORDERS
from engine.tracing.programs.appendix import MOST_BOXES
from engine.vectors import Vector, first_vector
from engine.verdict.repairs import paper_rows
from engine.verdict.report import Parting
from engine.walk import leaves_backwards

REVERSED = " reversed"
PRINTED = "printed"


def order_names() -> list[str]:
    return [*ORDERS, *(name + REVERSED for name in ORDERS)]


def order_of(name: str) -> tuple[Order, bool]:
    """The order, and whether it runs backwards."""
    return ORDERS[name.removesuffix(REVERSED)], name.endswith(REVERSED)


def rows_of(name: str, m: Sequence[int], k: int | None) -> Iterator[Vector]:
    order, backwards = order_of(name)
    return leaves_backwards(order.tree(m, k)) if backwards else order.vectors(m, k)


class Rival:
    def __init__(self, name: str, rows: Callable[[], Iterator[Vector]], gray: bool = False) -> None:
        self.name, self.afresh, self.gray = name, rows, gray
        self._rows = rows()
        self.agreed, self.parted = 0, False
        self.instead: Vector | None = None  # once parted: its own row there, if it has one

    @property
    def parting(self) -> Parting:
        return Parting(self.name, self.agreed, self.instead)

    def rest(self) -> Iterator[Vector]:
        """Its rows after the end of a listing that agreed with it throughout."""
        return chain([] if self.instead is None else [self.instead], self._rows)

    def compare(self, chunk: list[Vector]) -> None:
        """Take the listing's next rows. An empty chunk is its end."""
        if self.parted:
            return
        own = list(islice(self._rows, len(chunk) or 1))
        same = len(chunk)
        if own != chunk:
            pairs = enumerate(zip(own, chunk, strict=False))
            same = next((at for at, (x, y) in pairs if x != y), min(len(own), len(chunk)))
            self.parted, self.instead = True, next(iter(own[same:]), None)
        self.agreed += same


def right_rivals(
    m: Sequence[int], k: int | None, first: Vector | None, wanted: str | None
) -> list[Rival]:
    """Every order, the preferred first. Reversed ones need tables, so only if they may fit."""
    forwards = first is None or (k or 0) > sum(m) or list(first) == first_vector(m, k or 0)
    names = (name for name in order_names() if name == wanted or name in ORDERS or not forwards)
    return [Rival(name, partial(rows_of, name, m, k), order_of(name)[0].gray) for name in names]


def printed_rival(m: Sequence[int], k: int | None) -> Rival | None:
    if k is None or not 0 < len(m) <= MOST_BOXES:
        return None
    return Rival(PRINTED, partial(paper_rows, m, k))

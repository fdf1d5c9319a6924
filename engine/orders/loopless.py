"""Sections 5 and 6: the order of Algorithm 2, which cannot count the nodes that it jumps over."""

from collections.abc import Iterator

from engine.algorithm2 import loop
from engine.orders.order import Order
from engine.tracing.programs.paper import Repaired
from engine.tree import Parity, Tree
from engine.vectors import Vector
from engine.walk import leaves


def _vectors(tree: Tree, start: int) -> Iterator[Vector]:
    return leaves(tree, start) if start else loop.vectors(tree.m, tree.k)


LOOPLESS = Order(
    "loopless",
    Parity(branching=True, first_path=True),
    gray=True,
    program=Repaired,
    generator=_vectors,
)

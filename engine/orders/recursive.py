"""Section 3: the Gray code of the paper's second procedure, in which every node has a parity."""

from engine.orders.order import Order
from engine.tracing.programs.recursion import GrayRecursion
from engine.tree import Parity

RECURSIVE = Order(
    "recursive", Parity(branching=True, single=True), gray=True, program=GrayRecursion
)

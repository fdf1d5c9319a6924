"""Sections 5 and 6: the order of Algorithm 2, which cannot count the nodes that it jumps over."""

from engine.algorithm2 import resume
from engine.orders.order import Order
from engine.tracing.programs.generic import Algorithm1
from engine.tracing.programs.repaired import Repaired
from engine.tree import Parity

LOOPLESS = Order(
    "loopless",
    Parity(branching=True, first_path=True),
    gray=True,
    program=Repaired,
    generator=resume.vectors,
    any_sum_program=Algorithm1,
)

"""Section 2: dictionary order, the tree with no twist."""

from engine.orders.order import Order
from engine.tracing.programs.recursion import LexRecursion
from engine.tree import Parity

LEX = Order("lex", Parity(), gray=False, program=LexRecursion)

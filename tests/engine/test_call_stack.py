"""The recursions' variable ``i`` follows the calls and the returns."""

import pytest

from engine.orders.registry import ORDERS
from engine.tracing.events import Cell
from tests.known import EXAMPLE_1
from tests.reference import listing


@pytest.mark.parametrize("name", ["recursive", "lex"])
@pytest.mark.parametrize(("m", "k"), [EXAMPLE_1, ((2,), 1), ((0, 0), 0)])
def test_the_last_trace_returns_from_every_level_and_leaves_no_call(name, m, k):
    order = ORDERS[name]
    trace = order.program(order.tree(m, k)).trace(len(listing(m, k)) - 1)
    levels = [
        write.new for event in trace.events for write in event.writes if write.cell == Cell("i")
    ]
    assert levels == list(range(len(m), -1, -1))

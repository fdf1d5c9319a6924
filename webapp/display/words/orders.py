"""An order, described from its record."""

from engine.tree import Parity
from webapp.display.words.commentaries import commentary_on
from webapp.sources.source import Source


def describe_order(source: Source) -> str:
    order, program = source.order, source.program_kind
    if not order.twisted:
        return "Dictionary order. No node is twisted, so some steps are jumps."
    moves = "One pebble moves at each step" if order.gray else "Some steps are jumps"
    found = f", found {commentary_on(program).method}" if program else ""
    return f"{moves}{found}. {_who_has_a_parity(order.parity)}"


def _who_has_a_parity(parity: Parity) -> str:
    if parity.branching and parity.single:
        return "Every node has a parity."
    kind = "a choice" if parity.branching else "one child"
    first_path = ", and those on the first path," if parity.first_path else ""
    return f"Only nodes with {kind}{first_path} have a parity."

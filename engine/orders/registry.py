"""Every order, by the name that users give it."""

from engine.orders import lex, loopless, recursive

_ALL = (
    loopless.LOOPLESS,
    recursive.RECURSIVE,
    lex.LEX,
)
ORDERS = {order.name: order for order in _ALL}
DEFAULT_ORDER = _ALL[0]

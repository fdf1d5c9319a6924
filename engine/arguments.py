"""Checks that the public functions make at the call, before any generator starts."""

from collections.abc import Iterable
from operator import index

from engine.orders.order import Order
from engine.orders.registry import ORDERS


def whole(value: int, name: str) -> int:
    try:
        number = index(value)
    except TypeError:
        raise TypeError(f"{name} must be an integer, not {value!r}") from None
    if number < 0:
        raise ValueError(f"{name} must not be negative, but is {number}")
    return number


def pebbles(k: int | None) -> int | None:
    return None if k is None else whole(k, "k")


def wholes(values: Iterable[int], name: str) -> tuple[int, ...]:
    return tuple(whole(value, f"{name}[{place}]") for place, value in enumerate(values))


def order_named(order: str) -> Order:
    if not isinstance(order, str) or order not in ORDERS:
        raise ValueError(f"order must be one of {', '.join(ORDERS)}, not {order!r}")
    return ORDERS[order]

"""Run long work so that Ctrl+C need not wait for it."""

from collections.abc import Callable
from concurrent.futures import Future
from threading import Thread
from typing import TypeVar

T = TypeVar("T")


def in_background(work: Callable[[], T]) -> Future[T]:
    """Start ``work`` in a thread. Unlike an executor's, the thread does not hold up an exit."""
    outcome = Future[T]()

    def run() -> None:
        try:
            outcome.set_result(work())
        except BaseException as error:  # a panic in Typst is no Exception
            outcome.set_exception(error)

    Thread(target=run, daemon=True).start()
    return outcome

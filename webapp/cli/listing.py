"""The lines of ``pebblewalk list``."""

from collections.abc import Iterable, Iterator, Sequence

from engine.algorithm2.container import Container
from engine.vectors import Vector, items_of, transfers
from webapp.sources.checked import from_step
from webapp.sources.source import Source
from webapp.text.errors import InputError
from webapp.text.formats import spaced

FORMS = ("vector", "items", "container")


def listing(source: Source, labels: Sequence[str], form: str, start: int | None) -> Iterator[str]:
    """The source's rows as text. A ``start`` of ``None`` is the last step."""
    source.check_input()
    rows: Iterable[Iterable[object]]
    if form == "container":
        if source.k is None:
            raise InputError("form", "The container has a slot for each of k pebbles; try items.")
        if source.can.go_wrong:
            raise InputError("form", f"{source.subject} has no container; try --form items.")
        # It depends on every earlier move, so it cannot seek.
        rows = from_step(_containers(labels, source.listed(0)), start)
    elif form == "items":
        rows = ([labels[box] for box in items_of(vector)] for vector in source.listed(start))
    else:
        rows = source.listed(start)
    return map(spaced, rows)


def _containers(labels: Sequence[str], vectors: Iterator[Vector]) -> Iterator[list[str]]:
    if (previous := next(vectors, None)) is None:
        return
    container = Container.filled(labels, previous)
    yield container.slots
    for vector in vectors:
        container.apply(transfers(previous, vector))
        previous = vector
        yield container.slots

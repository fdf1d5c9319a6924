"""The lines of ``pebblewalk list``."""

import sys
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import TypeVar

import click

import engine
from engine.container import Container
from engine.tracing.printed import printed_rows, runaway_rows
from engine.vectors import Vector, items_of, transfers
from webapp.errors import InputError
from webapp.reading.boxes import Boxes
from webapp.reading.query import check_variant
from webapp.words.boxes import spaced
from webapp.words.faults import explain_runaway

T = TypeVar("T")
FORMS = ("vector", "items", "container")


def listing(
    boxes: Boxes, k: int, order: str, variant: str, form: str, start: int | None, limit: int | None
) -> Iterator[str]:
    """A ``start`` of ``None`` is the last step."""
    check_variant(variant, order, len(boxes.m))
    labels = boxes.labels
    if variant == "printed":
        if form == "container":
            raise InputError("form", "The printed program has no container; try --form items.")
        vectors = _skipping(_printed(boxes.m, k), start)
    elif form == "container":  # it depends on every earlier move, so it cannot seek
        vectors = engine.combinations(boxes.m, k, order)
    else:
        first = max(engine.count(boxes.m, k) - 1, 0) if start is None else start
        vectors = engine.combinations(boxes.m, k, order, first)
    rows: Iterable[Iterable[object]] = vectors
    if form == "items":
        rows = ([labels[box] for box in items_of(vector)] for vector in vectors)
    elif form == "container":
        rows = _skipping(_containers(labels, vectors), start)
    return map(spaced, islice(rows, None if limit is None else min(limit, sys.maxsize)))


def _skipping(rows: Iterator[T], start: int | None) -> Iterator[T]:
    if start is None:
        return iter(deque(rows, maxlen=1))
    return islice(rows, min(start, sys.maxsize), None)


def _containers(labels: Sequence[str], vectors: Iterator[Vector]) -> Iterator[list[str]]:
    if (previous := next(vectors, None)) is None:
        return
    container = Container.filled(labels, previous)
    yield container.slots
    for vector in vectors:
        container.apply(transfers(previous, vector))
        previous = vector
        yield container.slots


def _printed(m: Sequence[int], k: int) -> Iterator[Vector]:
    count = engine.count(m, k)
    most = runaway_rows(count)
    for step, row in enumerate(printed_rows(m, k)):
        if step == most:
            sys.stdout.flush()
            click.echo(f"pebblewalk: {explain_runaway(most, count)}", err=True)
            raise click.exceptions.Exit(1)
        yield row

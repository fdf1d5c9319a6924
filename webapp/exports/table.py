"""CSV, streamed."""

import csv
from collections.abc import Iterator
from io import StringIO
from itertools import islice

from engine import combinations
from engine.tracing.printed import rows_from
from engine.vectors import Vector
from webapp.exports.pieces import Pieces, Progress
from webapp.move import Move
from webapp.reading.span import Span
from webapp.view import View
from webapp.walk import Walk
from webapp.words.boxes import items_writer, spaced

ROWS_A_PIECE = 500
HEADER = "\ufeffstep,vector,items,pivot,solution\r\n"  # the mark tells Excel that it is UTF-8


def csv_file(view: View, span: Span) -> Pieces:
    yield HEADER.encode()
    vectors = _vectors(view, max(span.first - 1, 0))
    previous = next(vectors) if span.first else None
    write_items = items_writer(view.boxes)
    numbered = enumerate(islice(vectors, span.size), span.first)
    while piece := list(islice(numbered, ROWS_A_PIECE)):
        writer = csv.writer(text := StringIO())
        for step, vector in piece:
            move = Move(step, previous or vector, vector)
            items = _as_text(write_items(vector))
            writer.writerow((step, _as_text(spaced(vector)), items, move.pivot, move.solution))
            previous = vector
        yield text.getvalue().encode()
        yield Progress(step - span.first + 1, span.size)


def _vectors(view: View, start: int) -> Iterator[Vector]:
    if view.printed:
        return rows_from(Walk(view).program.memory_at(start))
    return combinations(view.m, view.k, view.order, start)


def _as_text(cell: str) -> str:
    """Keep a spreadsheet from running a box's name as a formula."""
    return f"'{cell}" if cell.startswith(("=", "+", "-", "@")) else cell

"""Files made from a view. Each format is a generator of bytes and progress reports."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from webapp import limits
from webapp.commands import carry_out
from webapp.errors import InputError, quoted
from webapp.exports import pictures, player, table
from webapp.exports.pieces import Pieces, Progress
from webapp.reading.query import Params
from webapp.reading.span import Span, read_span
from webapp.view import View
from webapp.words.numbers import brief

__all__ = ["FORMATS", "Export", "Progress", "prepare"]


class Format(NamedTuple):
    purpose: str
    content_type: str
    write: Callable[[View, Span], Pieces]
    most_steps: int | None = None  # None for a picture of one step


FORMATS = {
    "svg": Format("Vector picture", "image/svg+xml", pictures.svg),
    "png": Format("Large bitmap", "image/png", pictures.png),
    "pdf": Format("A step a page", "application/pdf", pictures.pdf, limits.EXPORTED_PICTURES),
    "gif": Format("Animation", "image/gif", pictures.gif, limits.EXPORTED_PICTURES),
    "html": Format(
        "Offline player", "text/html; charset=utf-8", player.html, limits.EXPORTED_PICTURES
    ),
    "csv": Format("Spreadsheet", "text/csv; charset=utf-8", table.csv_file, limits.EXPORTED_ROWS),
}


class Export(NamedTuple):
    format: Format
    file_name: str  # never has typed text in it
    steps: int
    pieces: Pieces


def prepare(extension: str, params: Params) -> Export:
    """Refuses at once; the work is done as the pieces are read."""
    if extension not in FORMATS:
        known = ", ".join(FORMATS)
        raise InputError("format", f"There is no {quoted(extension)} export; choose from {known}.")
    chosen, view = FORMATS[extension], carry_out(params).view
    view = replace(view, score=(), pick=None, guess=())
    span, steps = Span(view.step, view.step), f"step-{_short(view.step)}"
    if chosen.most_steps:
        span = read_span(params, view)
        _check_length(span, extension, chosen.most_steps)
        view = replace(view, grain="combination", at=0, twist=None)
        steps = f"steps-{_short(span.first)}-{_short(span.last)}"
    name = f"pebblewalk-n{view.n}-k{view.k}-{'printed' if view.printed else view.order}-{steps}"
    return Export(chosen, f"{name}.{extension}", span.size, chosen.write(view, span))


def _check_length(span: Span, extension: str, most: int) -> None:
    if span.size > most:
        raise InputError(
            "to",
            f"That is {brief(span.size)} steps, and the limit for {extension.upper()} is {most:,}. "
            f"Choose a shorter range with “from” and “to”, such as from {span.first} "
            f"to {span.first + most - 1}.",
        )


def _short(step: int) -> str:
    """A file name must stay under 255 bytes."""
    return str(step) if step < 10**40 else f"ending{str(step)[-12:]}"

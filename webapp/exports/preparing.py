"""Turn a request for a file into its name and its pieces."""

from dataclasses import replace
from typing import NamedTuple

from webapp.exports.pieces import Pieces
from webapp.exports.registry import FORMATS, Format
from webapp.model.names import Grain
from webapp.model.span import Span
from webapp.navigation.commands.registry import carry_out
from webapp.navigation.opening import open_span
from webapp.navigation.query import Params
from webapp.sources.registry import source_of
from webapp.text.errors import InputError, quoted
from webapp.text.formats import brief


class Export(NamedTuple):
    format: Format
    file_name: str  # never has typed text in it
    steps: int
    pieces: Pieces


def prepare(extension: str, params: Params) -> Export:
    """The export that a link asks for. It refuses at once, and works as its pieces are read."""
    if extension not in FORMATS:
        known = ", ".join(FORMATS)
        raise InputError("format", f"There is no {quoted(extension)} export; choose from {known}.")
    chosen, view = FORMATS[extension], carry_out(params).view
    view = replace(view, score=(), pick=None, guess=())
    span, steps = Span(view.step, view.step), f"step-{_short(view.step)}"
    if chosen.most_steps:
        span = open_span(params, view)
        _check_length(span, extension, chosen.most_steps)
        view = replace(view, grain=Grain.COMBINATION, at=0, twist=None)
        steps = f"steps-{_short(span.first)}-{_short(span.last)}"
    name = f"pebblewalk-n{view.n}-k{view.k_text}-{source_of(view).slug}-{steps}"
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

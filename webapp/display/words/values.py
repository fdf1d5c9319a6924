"""A variable's value, as the debugger writes it."""

from engine.tracing.events import Cell
from engine.tracing.programs.paper import LISTING
from webapp.text.formats import signed


def value_text(cell: Cell, value: int | None, short: bool = False) -> str:
    if value is None:
        return "–"
    if cell.name in LISTING.truth_valued:
        return ("FT" if short else ("false", "true"))[bool(value)]
    return signed(value) if cell.name == "d" and value else str(value).replace("-", "−")

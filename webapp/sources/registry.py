"""Every source of rows, by its value of ``variant``. The first is the default."""

from webapp.model.view import View
from webapp.sources import pasted, printed, tree
from webapp.sources.source import Source

_ALL: tuple[type[Source], ...] = (
    tree.TreeSource,
    printed.PrintedSource,
    pasted.PastedSource,
)
SOURCES = {source.name: source for source in _ALL}
CHOICES = {name: source for name, source in SOURCES.items() if not source.needs_rows}


def source_of(view: View) -> Source:
    checked = view.rows.checked if view.rows else None
    return SOURCES[view.variant](view.m, view.k, view.order, view.twist, checked)

"""Every source of rows, by its value of ``variant``. The first is the default."""

from webapp.model.view import View
from webapp.sources import printed, tree
from webapp.sources.source import Source

_ALL: tuple[type[Source], ...] = (
    tree.TreeSource,
    printed.PrintedSource,
)
SOURCES = {source.name: source for source in _ALL}


def source_of(view: View) -> Source:
    return SOURCES[view.variant](view.m, view.k, view.order, view.twist)

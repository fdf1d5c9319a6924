"""Every format of export, by its extension."""

from collections.abc import Callable
from importlib.util import find_spec
from pkgutil import resolve_name
from typing import NamedTuple

from webapp.exports import player, table
from webapp.exports.job import Job
from webapp.exports.pieces import Pieces
from webapp.text import limits


class Format(NamedTuple):
    purpose: str
    content_type: str
    write: Callable[[Job], Pieces]
    most_steps: int | None = None  # None for a picture of one step
    drawn: bool = True  # or else it has rows, and no pictures
    needs: tuple[str, ...] = ()  # native libraries, which the static site lacks

    @property
    def available(self) -> bool:
        return all(map(find_spec, self.needs))


def _later(writer: str) -> Callable[[Job], Pieces]:
    """Import a writer only when it is used, along with its native libraries."""
    return lambda job: resolve_name(f"webapp.exports.{writer}")(job)


NATIVE = ("uharfbuzz", "typst", "PIL")
FORMATS = {
    "svg": Format("Vector picture", "image/svg+xml", _later("pictures:svg"), needs=NATIVE),
    "png": Format("Large bitmap", "image/png", _later("pictures:png"), needs=NATIVE),
    "pdf": Format(
        "A step a page",
        "application/pdf",
        _later("pictures:pdf"),
        limits.EXPORTED_PICTURES,
        needs=NATIVE,
    ),
    "gif": Format(
        "Animation", "image/gif", _later("animation:gif"), limits.EXPORTED_PICTURES, needs=NATIVE
    ),
    "html": Format(
        "Offline player", "text/html; charset=utf-8", player.html, limits.EXPORTED_PICTURES
    ),
    "csv": Format(
        "Spreadsheet", "text/csv; charset=utf-8", table.csv_file, limits.EXPORTED_ROWS, drawn=False
    ),
}

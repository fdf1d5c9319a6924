"""Every format of export, by its extension."""

from collections.abc import Callable
from typing import NamedTuple

from webapp.exports import animation, pictures, player, table
from webapp.exports.job import Job
from webapp.exports.pieces import Pieces
from webapp.text import limits


class Format(NamedTuple):
    purpose: str
    content_type: str
    write: Callable[[Job], Pieces]
    most_steps: int | None = None  # None for a picture of one step
    drawn: bool = True  # or else it has rows, and no pictures


FORMATS = {
    "svg": Format("Vector picture", "image/svg+xml", pictures.svg),
    "png": Format("Large bitmap", "image/png", pictures.png),
    "pdf": Format("A step a page", "application/pdf", pictures.pdf, limits.EXPORTED_PICTURES),
    "gif": Format("Animation", "image/gif", animation.gif, limits.EXPORTED_PICTURES),
    "html": Format(
        "Offline player", "text/html; charset=utf-8", player.html, limits.EXPORTED_PICTURES
    ),
    "csv": Format(
        "Spreadsheet", "text/csv; charset=utf-8", table.csv_file, limits.EXPORTED_ROWS, drawn=False
    ),
}

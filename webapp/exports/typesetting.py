"""SVG to PNG and PDF, by way of Typst, which needs no system library."""

import json
from collections.abc import Sequence
from functools import cache
from threading import BoundedSemaphore
from typing import Literal, NamedTuple

import typst

from webapp.display.assets import FONTS
from webapp.exports.shaping import CJK_FOLDER
from webapp.exports.sheet import Sheet

# The pictures go in as data, so nothing typed is ever read as Typst code.
DOCUMENT = b"""
#set document(title: "Pebblewalk")
#for (svg, width, height) in json(bytes(sys.inputs.pages)) {
  let picture = image(bytes(svg), format: "svg", width: 100%, height: 100%)
  page(width: width * 1in, height: height * 1in, margin: 0pt, picture)
}
"""
FONT_FOLDERS = [FONTS, CJK_FOLDER]
_compiling = BoundedSemaphore(2)  # bounds the memory when a whole class exports at once


class Leaf(NamedTuple):
    svg: str
    width: float  # in inches
    height: float

    @staticmethod
    def of(sheet: Sheet) -> "Leaf":
        return Leaf(sheet.svg(), sheet.inches, sheet.inches * sheet.size[1] / sheet.size[0])


@cache
def _fonts() -> typst.Fonts:
    """Our own fonts cover Latin, Greek, Cyrillic and CJK; the system's fill in other scripts."""
    return typst.Fonts(font_paths=FONT_FOLDERS)


def _compiled(
    leaves: Sequence[Leaf], form: Literal["pdf", "png"], ppi: float | None = None
) -> bytes:
    with _compiling:
        compiler = typst.Compiler(root=FONTS, font_paths=_fonts())
        pages = {"pages": json.dumps(leaves)}
        result = compiler.compile(DOCUMENT, format=form, ppi=ppi, sys_inputs=pages)
    assert isinstance(result, bytes)
    return result


def to_png(leaf: Leaf, pixels_wide: int) -> bytes:
    return _compiled([leaf], "png", ppi=pixels_wide / leaf.width)


def to_pdf(leaves: Sequence[Leaf]) -> bytes:
    return _compiled(leaves, "pdf")

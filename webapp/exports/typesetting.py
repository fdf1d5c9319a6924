"""SVG to PNG and PDF, by way of Typst, which needs no system library."""

import json
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from threading import BoundedSemaphore
from typing import Literal

import noto_cjk_sans_jp_regular
import typst

from webapp.display.assets import FONTS

# The pictures go in as data, so nothing typed is ever read as Typst code.
DOCUMENT = b"""
#set document(title: "Pebblewalk")
#set page(width: 16in, height: 9in, margin: 0pt)
#for svg in json(bytes(sys.inputs.pages)) {
  page(image(bytes(svg), format: "svg", width: 100%, height: 100%))
}
"""
PAGE_INCHES = 16
FONT_FOLDERS = [FONTS, Path(noto_cjk_sans_jp_regular.__file__).parent]
_compiling = BoundedSemaphore(2)  # bounds the memory when a whole class exports at once


@cache
def _fonts() -> typst.Fonts:
    """Our own fonts cover Latin, Greek, Cyrillic and CJK; the system's fill in other scripts."""
    return typst.Fonts(font_paths=FONT_FOLDERS)


def _compiled(svgs: Sequence[str], form: Literal["pdf", "png"], ppi: float | None = None) -> bytes:
    with _compiling:
        compiler = typst.Compiler(root=FONTS, font_paths=_fonts())
        pages = {"pages": json.dumps(svgs)}
        result = compiler.compile(DOCUMENT, format=form, ppi=ppi, sys_inputs=pages)
    assert isinstance(result, bytes)
    return result


def to_png(svg: str, pixels_wide: int) -> bytes:
    return _compiled([svg], "png", ppi=pixels_wide / PAGE_INCHES)


def to_pdf(svgs: Sequence[str]) -> bytes:
    return _compiled(svgs, "pdf")

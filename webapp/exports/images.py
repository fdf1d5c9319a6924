"""SVG, PNG and PDF. Typst makes the last two from the SVG, and needs no system library."""

import json
from collections.abc import Sequence
from concurrent.futures import wait
from functools import cache
from itertools import pairwise
from pathlib import Path
from typing import Literal, NamedTuple

import typst

from webapp.display.assets import FONTS
from webapp.exports.job import Chunks, Job, Page, Progress
from webapp.exports.page_layout import PageLayout, lay_out_page
from webapp.exports.shaping import CJK_FOLDER
from webapp.exports.styles import colours_of
from webapp.threads import in_background

PNG_WIDTH = 2400
WAKE_SECONDS = 0.2


def svg(job: Job) -> Chunks:
    yield lay_out_page(job.pages[0], job.style).svg(outlines=True).encode()


def png(job: Job) -> Chunks:
    yield to_png(SvgPage.of(lay_out_page(job.pages[0], job.style)), PNG_WIDTH)


def pdf(job: Job) -> Chunks:
    """A scene's page also gets its prose, a number and a bookmark, and a lesson a title page."""
    svg_pages, steady = [], len(job.pages) > 1
    for done, (before, page) in enumerate(pairwise([None, *job.pages]), 1):
        assert page
        layout = lay_out_page(page, job.style, steady, typeset=True)
        svg_pages.append(SvgPage.of(layout)._replace(scene=_scene(layout, page, before)))
        yield Progress(done, len(job.pages))
    byline = "A lesson shown with Pebblewalk" if job.view.lesson else TOUR_BYLINE
    cover = Cover(job.title, byline, colours_of(job.style.theme))
    # Typst takes seconds over many pages, and an export can be stopped only where it yields.
    document = in_background(lambda: _compiled(svg_pages, "pdf", cover=cover))
    while not wait([document], WAKE_SECONDS).done:
        yield Progress(len(job.pages), len(job.pages))
    yield document.result()


def _scene(layout: PageLayout, page: Page, before: Page | None) -> dict[str, object] | None:
    """What ``document.typ`` needs to set a scene's words."""
    if not (page.scene and layout.column and (prose := layout.column.prose)):
        return None
    earlier, (x, y) = before and before.scene, layout.column_origin
    chapter = page.scene.chapter if not earlier or earlier.chapter != page.scene.chapter else ""
    return {
        "chapter": chapter,
        "bookmark": "" if earlier == page.scene else page.scene.heading,
        "depth": 2 if page.scene.chapter else 1,
        "place": [x, y + prose.top, layout.column.width, layout.size[0]],
        "size": prose.size,
        "paragraphs": prose.paragraphs,
    }


DOCUMENT = Path(__file__).with_name("document.typ").read_bytes()
TOUR_BYLINE = "Pebblewalk's tour of Tadao Takaoka's adjacent multiset combinations"
FONT_FOLDERS = [FONTS, CJK_FOLDER]


class Cover(NamedTuple):
    """With no title, there is no title page."""

    title: str = ""
    byline: str = ""
    colours: dict[str, str] | None = None


class SvgPage(NamedTuple):
    """A picture, and its size on paper."""

    svg: str
    width: float  # in inches
    height: float
    scene: dict[str, object] | None = None

    @staticmethod
    def of(layout: PageLayout) -> "SvgPage":
        return SvgPage(layout.svg(), layout.inches, layout.inches * layout.size[1] / layout.size[0])


@cache
def _fonts() -> typst.Fonts:
    """Our own fonts cover Latin, Greek, Cyrillic and CJK; the system's fill in other scripts."""
    return typst.Fonts(font_paths=FONT_FOLDERS)


def _compiled(
    svg_pages: Sequence[SvgPage],
    form: Literal["pdf", "png"],
    ppi: float | None = None,
    cover: Cover | None = None,
) -> bytes:
    """Run Typst on the pages."""
    compiler = typst.Compiler(root=FONTS, font_paths=_fonts())
    pages = {"pages": json.dumps(svg_pages), "cover": json.dumps(cover or Cover())}
    result = compiler.compile(DOCUMENT, format=form, ppi=ppi, sys_inputs=pages)
    assert isinstance(result, bytes)
    return result


def to_png(svg_page: SvgPage, pixels_wide: int) -> bytes:
    return _compiled([svg_page], "png", ppi=pixels_wide / svg_page.width)

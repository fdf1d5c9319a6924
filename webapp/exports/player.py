"""One HTML file that plays a range from disk, with the embed's own markup, styles and scripts."""

import re
from dataclasses import replace

from markupsafe import Markup

from webapp.display.assets import STATIC
from webapp.display.frame import bare_frame
from webapp.display.rendering import render
from webapp.exports.pieces import Pieces, each_view
from webapp.exports.styles import data_url, embedded_fonts, stylesheet
from webapp.model.span import Span
from webapp.model.view import View

WIDTH = 1120
SHEETS = ("theme.css", "base.css", "picture.css", "stage.css", "player.css")
IMPORT = re.compile(r'from "\./([\w-]+\.js)"')


def html(view: View, span: Span) -> Pieces:
    view = replace(view, step=span.first)
    page = render(
        "exports/player.html",
        frame=bare_frame(view, WIDTH, span),
        css=Markup(embedded_fonts() + "".join(map(stylesheet, SHEETS))),
        modules={"imports": _modules("offline.js")},
    )
    start, end = page.split("<!-- frames -->")
    yield start.encode()
    for step, progress in each_view(view, span):
        frame = bare_frame(step, WIDTH, span)
        # The queries repeat the input three times a frame; a step number does as well here.
        frame["query"], frame["walk"] = frame["player"]["value"], ""
        for side in ("previous", "next"):
            frame["player"][side] = frame["player"][side] and side
        yield render("exports/frame.html", frame=frame).encode()
        yield progress
    yield end.encode()


def _modules(name: str) -> dict[str, str]:
    """An import map of a module and all it needs, since a file on disk cannot import others."""
    source = (STATIC / "js" / name).read_text(encoding="utf-8")
    modules = {name: data_url(IMPORT.sub(r'from "\1"', source).encode(), "text/javascript")}
    for needed in IMPORT.findall(source):
        modules |= _modules(needed)
    return modules

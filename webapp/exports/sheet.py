"""The picture with its sentence and a caption, as one 16:9 SVG document."""

from markupsafe import Markup

from webapp.exports.styles import embedded_fonts, plain_picture_css
from webapp.rendering import render
from webapp.scene.lettering import shortened, wrapped
from webapp.scene.picture import lay_out
from webapp.snapshot import Snapshot
from webapp.view import View
from webapp.words.boxes import reading_of
from webapp.words.narration import picture_in_words, sentence
from webapp.words.numbers import brief, counted

WIDTH, HEIGHT = 1200, 675
MARGIN = 28


def sheet(view: View, with_fonts: bool = False) -> str:
    now, room = Snapshot(view), WIDTH - 2 * MARGIN
    order = "Algorithm 2 as printed, unrepaired" if view.printed else f"{view.order} order"
    about = f"{reading_of(view.boxes)} · {counted(view.k, 'pebble')}"
    step = f"{order} · step {brief(view.step)} of {brief(now.extent.last)}"
    return render(
        "exports/sheet.svg",
        size=(WIDTH, HEIGHT),
        margin=MARGIN,
        css=Markup((embedded_fonts() if with_fonts else "") + plain_picture_css(view.theme)),
        view=view,
        picture=lay_out(now, room),
        words=picture_in_words(now),
        sentence=wrapped(sentence(now), 20, room, 2),
        captions=(shortened(about, 13, room * 0.55), step),
    )

"""The picture with its sentence and a caption, as one 16:9 SVG document."""

from markupsafe import Markup

from webapp.display.rendering import render
from webapp.display.scene.lettering import shortened, wrapped
from webapp.display.scene.picture import lay_out
from webapp.display.words.narration import picture_in_words, sentence
from webapp.exports.styles import embedded_fonts, plain_picture_css
from webapp.model.spelling import reading_of
from webapp.model.view import View
from webapp.navigation.snapshot import Snapshot
from webapp.text.formats import brief, counted

WIDTH, HEIGHT = 1200, 675
MARGIN = 28
SENTENCE_SIZE, SENTENCE_LINES = 20, 2
CAPTION_SIZE, ABOUT_SHARE = 13, 0.55


def sheet(view: View, with_fonts: bool = False) -> str:
    now, room = Snapshot(view), WIDTH - 2 * MARGIN
    pebbles = "any number of pebbles" if view.k is None else counted(view.k, "pebble")
    about = f"{reading_of(view.boxes)} · {pebbles}"
    step = f"{now.source.caption} · step {now.counter} of {brief(now.extent.last)}"
    return render(
        "exports/sheet.svg",
        size=(WIDTH, HEIGHT),
        margin=MARGIN,
        css=Markup((embedded_fonts() if with_fonts else "") + plain_picture_css(view.theme)),
        view=view,
        source=now.source,
        picture=lay_out(now, room),
        words=picture_in_words(now),
        sentence=wrapped(sentence(now), SENTENCE_SIZE, room, SENTENCE_LINES),
        captions=(shortened(about, CAPTION_SIZE, room * ABOUT_SHARE), step),
    )

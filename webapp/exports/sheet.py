"""One page of an export as SVG: a 16:9 slide, or a figure cropped to the parts asked for."""

from dataclasses import dataclass
from typing import NamedTuple

from webapp.display.rendering import render
from webapp.display.scene.geometry import Point
from webapp.display.scene.legend import LINE_HEIGHT
from webapp.display.scene.lettering import shortened, wrapped
from webapp.display.scene.picture import Picture, lay_out
from webapp.display.words.narration import picture_in_words, sentence
from webapp.exports.job import Look, Page
from webapp.exports.panels import WIDTHS, plate_of
from webapp.exports.plate import Plate
from webapp.exports.portable import portable
from webapp.exports.styles import picture_css
from webapp.model.spelling import reading_of
from webapp.model.staging import Part
from webapp.navigation.snapshot import Snapshot
from webapp.text.formats import brief, counted

WIDTH, HEIGHT, SLIDE_INCHES = 1200, 675, 16
FIGURE_WIDTH, FIGURE_INCHES = 590, 6  # the smallest label, of 11 units, is then 8 points
MARGIN, TOP, FOOT = 28, 66, 12
SENTENCE_SIZE, SMALL_SENTENCE, LEADING = 20, 16, 1.2
FIGURE_LINES, FIGURE_MARGIN, ROOT_ROOM = 4, 4, 16
CAPTION_SIZE, ABOUT_SHARE = 13, 0.55
PROSE_WIDTH, SCENE_SCALE = 400, 1.25


class Words(NamedTuple):
    text: str
    style: str
    at: Point
    size: float


@dataclass
class Sheet:
    size: tuple[int, int]
    inches: float  # its width on paper
    picture: Picture
    origin: Point
    scale: float
    words: list[Words]
    plate: Plate | None
    plate_origin: Point
    now: Snapshot
    theme: str

    def svg(self, outlines: bool = False) -> str:
        now = self.now
        styled = render(
            "exports/sheet.svg",
            sheet=self,
            view=now.view,
            picture=self.picture,
            title=sentence(now) if now.shows(Part.SENTENCE) else "Pebblewalk",
            description=picture_in_words(now)
            if now.shows(Part.NOW) and now.shows(Part.TREE)
            else "",
        )
        return portable(styled, picture_css(self.theme), outlines)


def sheet_of(page: Page, look: Look, steady: bool = False) -> Sheet:
    """A ``steady`` figure keeps its size from page to page."""
    if page.scene and not look.bare:
        return _scene(page, look)
    now = Snapshot(page.view, look.staging)
    return _figure(now, look, steady) if look.bare else _slide(now, look)


def _slide(now: Snapshot, look: Look) -> Sheet:
    room, beside = WIDTH - 2 * MARGIN, WIDTHS.get(now.view.panel, 0)
    picture = lay_out(now, room - beside - MARGIN * bool(beside))
    plate = plate_of(now, picture.columns.shown, None, beside) if beside else None
    lines = wrapped(said := sentence(now), size := SENTENCE_SIZE, room, 3)
    if len(lines) > 2:
        lines = wrapped(said, size := SMALL_SENTENCE, room, 3)
    words = _lines(lines, Point(MARGIN, 42 - size * LEADING * (len(lines) - 1) / 2), size)
    about, step = _captions(now)
    words += [
        Words(
            shortened(about, CAPTION_SIZE, room * ABOUT_SHARE),
            "caption",
            Point(MARGIN, HEIGHT - FOOT),
            CAPTION_SIZE,
        ),
        Words(
            step,
            "caption end" + " wrong" * now.source.badge[1],
            Point(WIDTH - MARGIN, HEIGHT - FOOT),
            CAPTION_SIZE,
        ),
    ]
    origin, corner = Point(MARGIN, TOP + picture.drop), Point(WIDTH - MARGIN - beside, TOP - 8)
    return Sheet(
        (WIDTH, HEIGHT), SLIDE_INCHES, picture, origin, 1, words, plate, corner, now, look.theme
    )


def _scene(page: Page, look: Look) -> Sheet:
    assert page.scene
    now, left = Snapshot(page.view, page.scene.staging), PROSE_WIDTH + 2 * MARGIN
    top, width, height = TOP, WIDTH - left - MARGIN, HEIGHT - TOP - MARGIN
    picture = lay_out(now, int(width / SCENE_SCALE), int(height / SCENE_SCALE))
    scale = min(width / picture.width, height / picture.height)
    spare = (height - scale * picture.height) / 2
    origin = Point(left + (width - scale * picture.width) / 2, top + spare + scale * picture.drop)
    said = sentence(now) if now.shows(Part.SENTENCE) else page.scene.gist
    lines = wrapped(said, SENTENCE_SIZE, width, 2)
    words = _lines(lines, Point(left, MARGIN + SENTENCE_SIZE), SENTENCE_SIZE)
    plate = plate_of(now, picture.columns.shown, page.scene, PROSE_WIDTH)
    corner = Point(MARGIN, MARGIN)
    return Sheet(
        (WIDTH, HEIGHT), SLIDE_INCHES, picture, origin, scale, words, plate, corner, now, look.theme
    )


def _figure(now: Snapshot, look: Look, steady: bool) -> Sheet:
    picture, room = lay_out(now, FIGURE_WIDTH), FIGURE_WIDTH - 2 * FIGURE_MARGIN
    said = (
        wrapped(sentence(now), SMALL_SENTENCE, room, FIGURE_LINES)
        if "sentence" in look.show
        else []
    )
    words = _lines(said, Point(FIGURE_MARGIN, SMALL_SENTENCE), SMALL_SENTENCE)
    top = SMALL_SENTENCE * LEADING * (FIGURE_LINES if said and steady else len(said))
    left, right, bottom = 0.0, float(picture.width), picture.height - 2 * picture.drop
    if now.shows(Part.TREE) or now.shows(Part.ROWS):
        bottom -= 0 if picture.legend else LINE_HEIGHT - FIGURE_MARGIN
        if not (picture.legend or steady):
            left = max(picture.columns.root_x - ROOT_ROOM, 0)
            right = min(picture.columns.right + picture.leaves.width + 2 * FIGURE_MARGIN, right)
    width = FIGURE_WIDTH if look.show & {"sentence", "caption"} else right - left
    height = top + bottom
    for text in _captions(now) if "caption" in look.show else ():
        height += CAPTION_SIZE * LEADING + 2
        at = Point(FIGURE_MARGIN, height - FIGURE_MARGIN)
        words.append(Words(shortened(text, CAPTION_SIZE, room), "caption", at, CAPTION_SIZE))
    origin = Point((width - right - left) / 2, top)
    inches = FIGURE_INCHES * width / FIGURE_WIDTH
    return Sheet(
        (round(width), round(height)),
        inches,
        picture,
        origin,
        1,
        words,
        None,
        origin,
        now,
        look.theme,
    )


def _lines(lines: list[str], first: Point, size: float) -> list[Words]:
    places = (Point(first.x, first.y + size * LEADING * place) for place in range(len(lines)))
    return [Words(line, "headline", at, size) for line, at in zip(lines, places, strict=True)]


def _captions(now: Snapshot) -> tuple[str, str]:
    view = now.view
    pebbles = "any number of pebbles" if view.k is None else counted(view.k, "pebble")
    stepped = view.twist is None and (now.shows(Part.NOW) or now.shows(Part.BOXES))
    step = f" · step {now.counter} of {brief(now.extent.last)}" if stepped else ""
    return f"{reading_of(view.boxes)} · {pebbles}", now.source.caption + step

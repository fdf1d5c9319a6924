"""GIF. In a short one, pebbles fly and the tree twists smoothly."""

from collections.abc import Iterator
from dataclasses import replace
from io import BytesIO

from PIL import GifImagePlugin, Image, ImageChops

from webapp.display.scene.motion import between
from webapp.exports.job import Job
from webapp.exports.pieces import Pieces, Progress
from webapp.exports.sheet import WIDTH, Sheet, sheet_of
from webapp.exports.typesetting import Leaf, to_png

PAGE_MILLISECONDS, TWEEN_MILLISECONDS = 1000, 50
FLIGHT_TWEENS, TWIST_TWEENS = 7, 20
MOST_SMOOTH_PAGES = 40  # each tween takes as long to draw as a page


def gif(job: Job) -> Pieces:
    """Frame by frame, since Pillow's own writer would hold them all in memory."""
    previous: Image.Image | None = None
    before: Sheet | None = None
    for done, page in enumerate(job.pages, 1):
        sheet = sheet_of(page, job.look, steady=True)
        for shown, duration in _leading_to(sheet, before):
            frame = Image.open(BytesIO(to_png(Leaf.of(shown), WIDTH))).convert("RGB")
            if previous is None:
                yield from GifImagePlugin.getheader(_paletted(frame), info={"loop": 0})[0]
            else:
                frame = frame.resize(previous.size)
            changed = ImageChops.difference(frame, previous).getbbox() if previous else None
            area = changed or (0, 0, *frame.size)
            yield from GifImagePlugin.getdata(
                _paletted(frame.crop(area)), area[:2], duration=duration, include_color_table=True
            )
            previous = frame
        before = sheet if len(job.pages) <= MOST_SMOOTH_PAGES and not page.scene else None
        yield Progress(done, len(job.pages))
    yield b";"  # the trailer


def _leading_to(sheet: Sheet, before: Sheet | None) -> Iterator[tuple[Sheet, int]]:
    """A flight is part of its step's second. A twist takes a second of its own."""
    twisting = sheet.now.view.twist is not None
    tweens, hold = TWIST_TWEENS if twisting else FLIGHT_TWEENS, PAGE_MILLISECONDS
    for nth in range(1, tweens + 1) if before and not sheet.now.fine else ():
        assert before
        if picture := between(before.picture, sheet.picture, nth / (tweens + 1), twisting):
            yield replace(sheet, picture=picture), TWEEN_MILLISECONDS
            hold -= 0 if twisting else TWEEN_MILLISECONDS
    yield sheet, hold


def _paletted(frame: Image.Image) -> Image.Image:
    return frame.quantize(128, Image.Quantize.MEDIANCUT, dither=Image.Dither.NONE)

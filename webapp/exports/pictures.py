"""SVG, PNG, PDF and GIF."""

from io import BytesIO

from PIL import GifImagePlugin, Image, ImageChops

from webapp.exports.pieces import Pieces, each_view
from webapp.exports.sheet import WIDTH, sheet
from webapp.exports.typesetting import to_pdf, to_png
from webapp.model.span import Span
from webapp.model.view import View

FRAME_MILLISECONDS = 1000


def svg(view: View, _: Span) -> Pieces:
    yield sheet(view, with_fonts=True).encode()


def png(view: View, _: Span) -> Pieces:
    yield to_png(sheet(view), 2 * WIDTH)


def pdf(view: View, span: Span) -> Pieces:
    pages = []
    for page, progress in each_view(view, span):
        pages.append(sheet(page))
        yield progress
    yield to_pdf(pages)


def gif(view: View, span: Span) -> Pieces:
    """Frame by frame, since Pillow's own writer would hold them all in memory."""
    previous = None
    for step, progress in each_view(view, span):
        frame = Image.open(BytesIO(to_png(sheet(step), WIDTH))).convert("RGB")
        if previous is None:
            yield from GifImagePlugin.getheader(_paletted(frame), info={"loop": 0})[0]
        changed = ImageChops.difference(frame, previous).getbbox() if previous else None
        area = changed or (0, 0, *frame.size)
        yield from GifImagePlugin.getdata(
            _paletted(frame.crop(area)),
            offset=area[:2],
            duration=FRAME_MILLISECONDS,
            include_color_table=True,
        )
        previous = frame
        yield progress
    yield b";"  # the trailer


def _paletted(frame: Image.Image) -> Image.Image:
    return frame.quantize(128, Image.Quantize.MEDIANCUT, dither=Image.Dither.NONE)

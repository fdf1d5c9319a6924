"""The strip along the scrubber: a column for each step or sample, a row for each box."""

from io import BytesIO

from PIL import Image

from webapp.walk import Walk

MOST_COLUMNS = 400
MOST_CELLS = 24_000
MOST_PRINTED_ROWS = 5_000  # the printed program cannot seek, so only short runs get a strip
INK = (91, 116, 146)  # reads on the light and the dark theme alike


def overview_png(walk: Walk) -> bytes:
    """One pixel a cell, as opaque as the box is full."""
    view, last = walk.view, walk.extent(0).last
    if last < MOST_COLUMNS or (view.printed and last < MOST_PRINTED_ROWS):
        rows = walk.rows(range(last + 1))
    elif view.printed:
        rows = [(0,) * view.n]
    else:
        columns = min(MOST_COLUMNS, MOST_CELLS // view.n)
        steps = (last * column // (columns - 1) for column in range(columns))
        rows = [walk.rows(range(step, step + 1))[0] for step in steps]
    shades = bytearray()
    for pebbles in zip(*rows, strict=True):
        fullest = max(*pebbles, 1)
        shades.extend(22 + 233 * max(a, 0) // fullest for a in pebbles)
    image = Image.new("RGB", (len(rows), view.n), INK)
    image.putalpha(Image.frombytes("L", image.size, bytes(shades)))
    image.save(png := BytesIO(), "PNG")
    return png.getvalue()

"""The one kind of bitmap that the page needs, written with no native library."""

import struct
import zlib
from collections.abc import Sequence

SIGNATURE = b"\x89PNG\r\n\x1a\n"
BITS, PALETTED, UNFILTERED = 8, 3, b"\0"


def tinted_png(opacities: Sequence[bytes], colour: tuple[int, int, int]) -> bytes:
    """One colour, with a byte of opacity for each pixel of each row."""
    chunks = {
        b"IHDR": struct.pack(">IIBB3x", len(opacities[0]), len(opacities), BITS, PALETTED),
        b"PLTE": bytes(colour) * 2**BITS,
        b"tRNS": bytes(range(2**BITS)),
        b"IDAT": zlib.compress(b"".join(UNFILTERED + row for row in opacities)),
        b"IEND": b"",
    }
    return SIGNATURE + b"".join(
        len(data).to_bytes(4) + name + data + zlib.crc32(name + data).to_bytes(4)
        for name, data in chunks.items()
    )

"""The name by which words and scripts find a node of the picture."""

from zlib import crc32

from engine.vectors import Vector


def key_of(prefix: Vector) -> str:
    return f"{crc32(repr(prefix).encode()):x}"

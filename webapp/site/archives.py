"""Zip archives in memory, uncompressed. The same files always give the same bytes."""

from collections.abc import Mapping
from io import BytesIO
from zipfile import ZipFile, ZipInfo

Files = dict[str, bytes]  # by path, with forward slashes


def zipped(files: Mapping[str, bytes]) -> bytes:
    with ZipFile(buffer := BytesIO(), "w") as archive:
        for name in sorted(files):
            archive.writestr(ZipInfo(name), files[name])
    return buffer.getvalue()


def unzipped(data: bytes) -> Files:
    with ZipFile(BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}

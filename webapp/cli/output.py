"""Write to standard output, which may be a pipe that closes early, and to standard error."""

import errno
import io
import os
import sys
from collections.abc import Iterable, Iterator
from itertools import islice

import click

from webapp.text.errors import writing_to

BATCH = 32_768  # characters


def use_utf8() -> None:
    """Redirected output is UTF-8, whatever the code page. A terminal gets what it can show."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            encoding = None if stream.isatty() else "utf-8"
            stream.reconfigure(encoding=encoding, errors="backslashreplace")


def remark(message: str) -> None:
    """One line on standard error."""
    click.echo(f"pebblewalk: {' '.join(message.split())}", err=True)


@writing_to()
def write_lines(lines: Iterable[str], limit: int | None = None) -> None:
    """Print up to ``limit`` lines. A reader that leaves early is no error."""
    limited = islice(lines, None if limit is None else min(limit, sys.maxsize))
    try:
        _write_in_batches(limited)
    except OSError as error:
        # Python would try the write again on its way out, and complain.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if error.errno not in (errno.EPIPE, errno.EINVAL):  # a closed pipe; Windows says EINVAL
            raise


def _write_in_batches(lines: Iterator[str]) -> None:
    """A write for each line would cost more than making the line."""
    size = 1
    while True:
        batch: list[str] = []
        try:
            batch.extend(islice(lines, size))
        finally:  # the lines before a failure are still due
            sys.stdout.write(text := "\n".join([*batch, ""]))
            sys.stdout.flush()
        if len(batch) < size:
            return
        size = max(size * BATCH // len(text), 1)

"""Write lines to standard output, which may be a pipe that closes early."""

import errno
import os
import sys
from collections.abc import Iterable
from itertools import islice

from webapp.text.errors import InputError


def write_lines(lines: Iterable[str], limit: int | None = None) -> None:
    limited = islice(lines, None if limit is None else min(limit, sys.maxsize))
    try:
        sys.stdout.writelines(f"{line}\n" for line in limited)
        sys.stdout.flush()
    except OSError as error:
        # Python would try the write again on its way out, and complain.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if error.errno not in (errno.EPIPE, errno.EINVAL):  # a closed pipe; Windows says EINVAL
            raise InputError("output", f"Cannot write the list: {error.strerror}.") from None

"""Write an export to disk, whole or not at all."""

import os
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from tqdm import tqdm

from webapp.cli.output import remark
from webapp.exports.job import Progress
from webapp.exports.preparing import Export, prepare
from webapp.exports.registry import FORMATS
from webapp.text.errors import InputError, writing_to


def save_export(output: Path, params: dict[str, str], link: dict[str, str]) -> None:
    """``params`` are from the options, which override the ``link``'s."""
    extension = output.suffix.lower().removeprefix(".")
    if extension not in FORMATS:
        raise InputError("output", f"End the file's name with one of .{', .'.join(FORMATS)}.")
    if params.keys() & {"from", "to"}:
        if "step" in params:
            raise InputError("step", "Give either --step or a range with --from and --to.")
        if not FORMATS[extension].max_steps:
            raise InputError("from", f"A .{extension} file holds one step; choose it with --step.")
    elif "step" in params:
        params = params | {"from": params["step"], "to": params["step"]}
    export = prepare(extension, link | params)
    with writing_to(output), _unwinding_when_stopped():
        _write(export, output.resolve())
    if export.warning:
        remark(export.warning)


@contextmanager
def _unwinding_when_stopped() -> Iterator[None]:
    """Treat `kill` and a closed terminal like Ctrl+C, so that no temporary file is left."""
    stops = [stop for stop in signal.Signals if stop.name in ("SIGTERM", "SIGHUP")]
    stops = [stop for stop in stops if signal.getsignal(stop) == signal.SIG_DFL]  # not under nohup
    for stop in stops:
        signal.signal(stop, lambda number, _: sys.exit(128 + number))
    try:
        yield
    finally:
        for stop in stops:
            signal.signal(stop, signal.SIG_DFL)


def _write(export: Export, output: Path) -> None:
    """Write to a temporary file, and rename it once it is complete."""
    # Beside the target, so that the rename cannot cross file systems.
    partial = output.with_name(f".pebblewalk-{os.getpid()}.part")
    try:
        with partial.open("wb") as file, tqdm(total=export.steps, unit="step", delay=0.5) as bar:
            for chunk in export.chunks:
                if isinstance(chunk, Progress):
                    bar.update(chunk.done - bar.n)
                else:
                    file.write(chunk)
        partial.replace(output)
    finally:
        partial.unlink(missing_ok=True)

import re
import signal
import socket
import subprocess
import sys
from functools import partial
from http.client import IncompleteRead
from pathlib import Path
from queue import Queue
from urllib.request import urlopen

import pytest

from tests.command import COMMAND, pebblewalk, pebblewalk_process
from tests.known import KNOWN, NO_FONT, ROOT
from tests.reference import listing
from tests.server import serving
from webapp.cli import saving
from webapp.cli import serving as serving_module
from webapp.exports.registry import FORMATS
from webapp.text.errors import InputError


@pytest.mark.parametrize(
    ("arguments", "lines"),
    [
        ("list 1,2,2,1,1 4 --limit 2", ["0 0 2 1 1", "0 1 2 1 0"]),
        ("list 1,2,2,1,1 4 --start 12 --limit 1 --order recursive", ["1 1 1 1 0"]),
        ("list 1,2,2,1,1 4 --start last --order lex", ["1 2 1 0 0"]),
        ("list 1,2,2,1,1 4 --form container --start 1 --limit 1", ["3 3 4 2"]),
        ("list noon 2 --form items", ["O O", "N O", "N N"]),
        ("list 3,3,3 2 --variant printed", ["0 0 2", "0 0 2", "0 1 1", "0 1 1"]),
        ("list 1,2 4", []),
        ("count 1,2 4", ["0"]),
        ("count 3x24 36", [KNOWN["counts"][1]["count"]]),
        ("count 5000x300 1", ["300"]),
    ],
)
def test_output(arguments, lines):
    result = pebblewalk(*arguments.split())
    assert (result.status, result.output.splitlines(), result.errors) == (0, lines, "")


@pytest.mark.parametrize(("m", "k"), [((3,) * 8, 12), ((9, 0, 9), 9), ((10, 4, 12), 11), ((2,), 1)])
def test_a_long_list_has_every_row_once_whatever_its_digits(m, k):
    result = pebblewalk("list", ",".join(map(str, m)) + ",", k)
    assert result.output == "".join(" ".join(map(str, row)) + "\n" for row in listing(m, k))


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("count 1,x 1", "“x”"),
        ("count 1,2 -1", "negative"),
        ("list 1,2", "Missing argument"),
        ("list 1,2 1 --order gray", "gray"),
        ("list 1,2 1 --order lex --variant printed", "loopless"),
        ("export 1,2 1 -o walk.doc", ".svg"),
        ("export 1,2 1 -o walk.png --from 0", "--step"),
        ("export 4x40 80 -o walk.pdf", "from 0 to 499"),
        ("export 1,2 1 -o no/such/folder/walk.svg", "Cannot write"),
    ],
)
def test_bad_input_is_one_line_and_status_2(arguments, message):
    result = pebblewalk(*arguments.split())
    assert (result.status, result.output, result.errors.count("\n")) == (2, "", 1)
    assert message in result.errors


def test_a_runaway_is_stopped_with_an_explanation():
    result = pebblewalk("list", "1,2,3,0", 3, "--variant", "printed")
    assert result.status == 1
    assert "run away" in result.errors


def test_list_ends_quietly_when_its_reader_leaves():
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen([*COMMAND, "list", "4x40", "80"], cwd=ROOT, **pipes) as process:
        assert process.stdout.readline().endswith(b"4 4\n")
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)


def test_export_writes_what_the_route_serves(client, tmp_path):
    assert pebblewalk("export", "noon", 2, "-o", tmp_path / "a.SVG", "--step", 1).status == 0
    assert (tmp_path / "a.SVG").read_bytes() == client.get("/export.svg?m=noon&k=2&step=1").data


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux has /dev/full")
@pytest.mark.parametrize("command", ["count", "list"])
def test_a_full_disk_gets_one_line(command):
    with Path("/dev/full").open("w") as full:
        arguments = [*COMMAND, command, "3x8", "8"]
        done = subprocess.run(arguments, cwd=ROOT, stdout=full, stderr=subprocess.PIPE, text=True)
    assert done.stderr == "pebblewalk: Cannot write the output: No space left on device.\n"
    assert done.returncode == 2


@pytest.mark.skipif(sys.platform == "win32", reason="Windows ends a process with no warning")
@pytest.mark.parametrize("stop", ["SIGTERM", "SIGHUP"])
def test_an_export_that_is_stopped_leaves_no_file(tmp_path, monkeypatch, stop):
    def is_stopped(job):
        yield b"half"
        signal.raise_signal(signal.Signals[stop])

    monkeypatch.setitem(FORMATS, "csv", FORMATS["csv"]._replace(write=is_stopped))
    before = signal.signal(signal.Signals[stop], signal.SIG_DFL)
    status = pebblewalk("export", "1,2", 1, "-o", tmp_path / "walk.csv").status
    assert signal.signal(signal.Signals[stop], before) == signal.SIG_DFL
    assert (status, [*tmp_path.iterdir()]) == (128 + signal.Signals[stop], [])


@pytest.mark.skipif(sys.platform == "win32", reason="Windows cannot send Ctrl+C to one process")
def test_ctrl_c_during_an_export_stops_the_server_quietly():
    options = {
        "stdout": subprocess.PIPE,
        "stderr": subprocess.PIPE,
        "preexec_fn": lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # as in a terminal
    }
    arguments = [*COMMAND, "--no-browser", "--port", "0"]
    with subprocess.Popen(arguments, cwd=ROOT, text=True, **options) as server:
        url = re.search(r"http\S+", server.stdout.readline())[0]
        with urlopen(f"{url}internal/export.pdf?m=2x10&k=10&to=499") as progress:
            assert b'"total": 500' in progress.readline()
            server.send_signal(signal.SIGINT)
            assert (server.communicate(), server.returncode) == (("", ""), 0)


def test_ctrl_c_while_the_command_loads_prints_nothing(tmp_path):
    (tmp_path / "flask.py").write_text("raise KeyboardInterrupt")
    assert pebblewalk_process("count", "1,2", 1, cwd=tmp_path) == (130, "", "")


def test_a_download_that_is_cut_off_looks_unfinished_and_prints_nothing():
    cut_off = (
        "from webapp.exports import worker; worker._passed_on = lambda piece, pieces, _: "
        "pieces.put(piece) or not isinstance(piece, bytes); "
        "from webapp.__main__ import start; start()"
    )
    arguments = [sys.executable, "-c", cut_off, "--no-browser", "--port", "0"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen(arguments, cwd=ROOT, text=True, **pipes) as server:
        try:
            url = re.search(r"http\S+", server.stdout.readline())[0]
            download = urlopen(f"{url}export.csv?m=3x12&k=18&to=99999")
            with download, pytest.raises(IncompleteRead):
                download.read()
        finally:
            server.terminate()
        assert server.communicate() == ("", "")


def test_an_export_warns_of_letters_that_no_font_has(tmp_path, monkeypatch):
    # A slow run would otherwise add a progress bar to what is compared.
    monkeypatch.setattr(saving, "tqdm", partial(saving.tqdm, disable=True))

    def warning(m, name):
        result = pebblewalk("export", m, 1, "-o", tmp_path / name)
        assert (result.status, (tmp_path / name).exists()) == (0, True)
        return result.errors

    assert f"cannot show “a{NO_FONT}”, because" in warning(f"a{NO_FONT}:1, b:1", "a.svg")
    assert warning(f"a{NO_FONT}:1, b:1", "a.html") == ""
    assert warning("王伟:1, Dvořák:1, Ωж:1, 한글:1", "b.svg") == ""


def test_a_failed_export_spoils_nothing(tmp_path, monkeypatch):
    def disk_fills_up(job):
        yield b"half"
        raise OSError(28, "No space left on device")

    monkeypatch.setitem(FORMATS, "csv", FORMATS["csv"]._replace(write=disk_fills_up))
    (target := tmp_path / "walk.csv").write_text("precious")
    with pytest.raises(InputError, match="No space left"):
        saving.save_export(target, {}, {})
    assert (list(tmp_path.iterdir()), target.read_text()) == ([target], "precious")


def test_a_busy_port_is_stepped_around():
    with socket.create_server(("127.0.0.1", 0)) as taken, serving(taken.getsockname()[1]) as server:
        assert server.port != taken.getsockname()[1]
        with urlopen(server.url) as page:
            assert b'data-step="0"' in page.read()


def test_serving_opens_the_browser_at_the_printed_address(monkeypatch, capsys):
    opened = Queue()
    monkeypatch.setattr(serving_module.webbrowser, "open", opened.put)
    monkeypatch.setattr(
        serving_module.waitress, "serve", lambda app, sockets, **_: sockets[0].close()
    )
    serving_module.serve("127.0.0.1", 0, open_browser=True)
    assert opened.get(timeout=30) in capsys.readouterr().out


def test_a_server_that_crashes_says_so_and_fails(monkeypatch):
    def crash(app, sockets, **_):
        sockets[0].close()
        raise RuntimeError("no more")

    monkeypatch.setattr(serving_module.waitress, "serve", crash)
    result = pebblewalk("--no-browser", "--port", 0)
    assert result.status == 2
    assert "a bug in Pebblewalk, not in your input: RuntimeError('no more')" in result.errors


def test_the_last_printed_row_is_the_end_of_the_whole_list():
    arguments = ("list", "1,3,1,1,1,1", 4, "--variant", "printed")
    rows = pebblewalk(*arguments).output.splitlines()
    assert pebblewalk(*arguments, "--start", "last").output.splitlines() == [rows[-1]]


def test_pebbles_that_do_not_fit_fill_no_container():
    result = pebblewalk("list", "1,2", 4, "--form", "container")
    assert (result.status, result.output, result.errors) == (0, "", "")


def test_a_step_and_a_range_together_are_refused_and_write_nothing(tmp_path):
    result = pebblewalk("export", "1,2", 2, "--step", 0, "--to", 1, "-o", tmp_path / "rows.csv")
    assert (result.status, list(tmp_path.iterdir())) == (2, [])
    assert "either --step or a range" in result.errors

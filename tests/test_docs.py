"""The manual's examples are run, and its links followed."""

import doctest
import json
import os
import re
import shlex
import subprocess
import sys

import pytest

from tests.command import pebblewalk
from tests.known import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def found(pattern):
    texts = (page.read_text(encoding="utf-8") for page in PAGES)
    matches = [match for text in texts for match in re.findall(pattern, text, re.DOTALL)]
    assert matches
    return matches


def blocks(language):
    return found(rf"```{language}\n(.*?)```")


@pytest.mark.parametrize("block", blocks("pycon"))
def test_python_examples(block):
    example = doctest.DocTestParser().get_doctest(block, {}, "docs", None, 0)
    assert doctest.DocTestRunner().run(example).failed == 0


SESSIONS = [session for block in blocks("console") for session in block.split("$ pebblewalk ")[1:]]


@pytest.mark.parametrize(
    "session", [pytest.param(s, marks=pytest.mark.slow) if " -o " in s else s for s in SESSIONS]
)
def test_command_examples(session, tmp_path):
    line, *output = session.splitlines()
    arguments = shlex.split(line)
    result = pebblewalk(*arguments, cwd=tmp_path)
    assert (result.status, result.output.splitlines()) == (0, output)
    if "-o" in arguments:
        assert (tmp_path / arguments[arguments.index("-o") + 1]).stat().st_size > 0


def test_the_sample_state_is_right():
    (sample,) = (block for block in blocks("json") if '"state"' in block)
    rest = pebblewalk("trace", "1,3,1,1,1,1", 4, "--start", 2).output
    assert pebblewalk("check", "1,3,1,1,1,1", 4, "--states", given=sample + rest).status == 0


@pytest.mark.skipif(sys.platform == "win32", reason="the loop is for bash")
def test_the_marking_loop_fails_a_program_that_crashes_after_its_rows(tmp_path):
    right = f"print({pebblewalk('list', '2x6', 5).output!r})"
    (tmp_path / "right.py").write_text(right)
    (tmp_path / "crashes.py").write_text(f"{right}\n1 / 0")
    commands = f'python() {{ "{sys.executable}" "$@"; }}; pebblewalk() {{ python -m webapp "$@"; }}'
    (loop,) = blocks("bash")
    environment = os.environ | {"PYTHONPATH": str(ROOT)}
    done = subprocess.run(
        ["bash", "-c", f"{commands}\n{loop}"], cwd=tmp_path, env=environment, capture_output=True
    )
    assert done.stdout == b"right.py passes\n"


def is_part_of(shown, actual):
    if isinstance(shown, dict):
        return all(is_part_of(value, actual[name]) for name, value in shown.items())
    if isinstance(shown, list) and shown and isinstance(shown[0], dict):
        return all(any(is_part_of(item, other) for other in actual) for item in shown)
    return shown == actual


@pytest.mark.parametrize("block", blocks("http"))
def test_http_examples(client, block):
    request, body = block.split("\n", 1)
    assert is_part_of(json.loads(body), client.get(request.removeprefix("GET ")).json)


@pytest.mark.parametrize("link", found(r"`(/(?:embed|export\.\w+)?\?[^`]+)`"))
def test_app_links(client, link):
    assert client.get(link).status_code == 200


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_between_pages(page):
    links = re.findall(r"\]\((?!https:)([^)#]*)#?([^)]*)", page.read_text(encoding="utf-8"))
    for path, anchor in links:
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings]

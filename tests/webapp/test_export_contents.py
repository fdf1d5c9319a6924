"""An export shows the steps that were asked for, as the definition has them."""

import csv
import json
import re
from io import BytesIO
from itertools import combinations, pairwise
from threading import BoundedSemaphore, Event
from xml.etree import ElementTree

import pytest
from PIL import Image

from tests.command import pebblewalk
from tests.known import EXAMPLE_1
from tests.reference import ORDERS, changed_boxes, listing
from tests.webapp.test_check_reports import paste
from tests.webapp.test_exports import SVG, pdf_texts, read_csv
from webapp.display.words.markup import plain_prose
from webapp.exports import images, worker
from webapp.exports.job import SHOWABLE, Progress
from webapp.exports.preparing import prepare
from webapp.navigation.tour.chapters import SCENES


@pytest.mark.parametrize("order", ORDERS)
def test_csv_gives_a_solution_point_only_when_one_pebble_moves(client, order):
    _, _, *lines = csv.reader(client.get(f"/export.csv?order={order}").text.splitlines())
    for line, (old, new) in zip(lines, pairwise(listing(*EXAMPLE_1, order)), strict=True):
        jump = sum(abs(x - y) for x, y in zip(old, new, strict=True)) > 2
        assert line[4] == ("" if jump else str(changed_boxes(old, new)[1]))


def texts_in(client, query):
    root = ElementTree.fromstring(client.get(f"/export.svg?{query}").data)
    return [" ".join(text.text.split()) for text in root.iter(f"{SVG}text")]


def pages_of(client, query):
    return pdf_texts(client.get(f"/export.pdf?{query}").data)


def test_an_export_from_predict_hides_the_leaves_to_come(client):
    rows = [" ".join(map(str, row)) for row in listing(*EXAMPLE_1)]
    assert [text for text in texts_in(client, "step=8&score=1,2") if text in rows] == rows[:9]
    assert [page.count("?") for page in pages_of(client, "score=0,0&from=3&to=4")] == [15, 14]


def test_the_twist_is_captioned_as_what_it_is_and_has_a_page_for_each_level(client):
    pages = pages_of(client, "twist=1&m=1x3&k=any")
    assert "lexicographic tree, untwisted" in pages[0]
    assert [f"twisted down to level {n}" in page for n, page in enumerate(pages)] == [0, 1, 1]
    assert not any("loopless" in page for page in pages)
    vectors = [row["vector"] for row in read_csv(client.get("/export.csv?twist=0").data)]
    assert vectors == [" ".join(map(str, row)) for row in listing(*EXAMPLE_1, "lex")]


@pytest.mark.slow
def test_debugger_slides_have_a_page_for_each_line_or_phase(client):
    events = [e for s in (7, 8) for e in client.get(f"/api/trace?step={s}").json["events"]]
    pages = pages_of(client, "from=7&to=8&grain=line&panel=code")
    assert [int(re.match(r"Line (\d+)", page)[1]) for page in pages] == [e["line"] for e in events]
    assert all("until i = 0" in page and "up1" in page for page in pages)


def test_phases_have_a_page_each_and_too_many_lines_are_refused(client):
    phases = pages_of(client, "from=7&to=7&grain=phase")
    assert [page.split(".")[0] for page in phases] == ["Up", "Cross", "Down"]
    refusal = client.get("/export.pdf?m=1x12&k=6&grain=line").json["error"]["message"]
    last = re.search(r"from 0 to (\d+)", refusal)[1]
    assert 470 < prepare("pdf", {"m": "1x12", "k": "6", "grain": "line", "to": last}).steps <= 500


@pytest.mark.parametrize(
    ("query", "shown"),
    [
        ("panel=counting", "70 − 55 + 3 = 18"),
        ("panel=counting&m=3,2,1&k=any", "4 × 3 × 2 = 24"),
        ("panel=cost", "Lines run for each move"),
        ("panel=place&step=1", "4: 2"),
        ("panel=place&order=lex", "These rows have no container."),
        ("panel=code&order=recursive&grain=line", "mset(1, 4)"),
        ("panel=faults&m=3,3,3&k=2&variant=printed&step=1", "Repaired, with i = 2"),
        ("panel=counting&m=4x40&k=80", "6 or more, all together: 8.05×10³¹"),
        ("panel=place&m=4x40&k=80&step=1e20", "32 of its 80 slots."),
        ("panel=code&m=4x40&k=80&order=lex", "and 33 more"),
        ("tour=solve&scene=1", "The same on both paths"),
    ],
)
def test_panels_and_scenes_are_drawn_beside_the_picture(client, query, shown):
    assert shown in texts_in(client, query)


@pytest.mark.parametrize("panel", ["faults", "code"])
def test_tables_keep_to_their_side_of_the_slide(client, panel):
    png = client.get(f"/export.png?m=4x40&k=80&step=300&variant=printed&panel={panel}").data
    assert len(Image.open(BytesIO(png)).crop((2370, 0, 2400, 1350)).getcolors()) == 1


def test_a_checked_listing_is_exported_with_its_verdict(client):
    query = paste(client, "1,2,1", 2, "0 1 1\n0 2 0\n0 2 0\n1 0 1")["query"]
    assert {"yours", "due", "Algorithm 2"} <= set(texts_in(client, query))


@pytest.mark.parametrize("query", ["step=8", "m=1x3&k=any&step=4", "m=4x40&k=80&step=1e20"])
def test_a_bare_figure_has_just_its_parts_and_labels_of_8_points(client, query, sample):
    signs = {"boxes": "wall", "tree": "disc", "leaves": "leaf", "marks": "band", "legend": "key"}
    for parts in sample((x for n in (1, 2, 6) for x in combinations(SHOWABLE, n)), 12):
        answer = client.get(f"/export.svg?{query}&show={','.join(parts)}")
        if not {"boxes", "tree", "leaves"} & set(parts):
            assert "needs the boxes" in answer.json["error"]["message"]
            continue
        root = ElementTree.fromstring(answer.data)
        classes = {name for x in root.iter() for name in x.get("class", "").split()}
        assert ("headline" in classes) == ("sentence" in parts)
        if "tree" in parts:
            assert {part for part, sign in signs.items() if sign in classes} == {*parts} & {*signs}
        assert "marks" in parts or not {"route", "current", "flight", "trip", "arrived"} & classes
        smallest = min(float(text.get("font-size")) for text in root.iter(f"{SVG}text"))
        assert smallest * 6 * 72 / int(root.get("width")) >= 8


def test_the_print_theme_has_no_colour(client):
    picture = Image.open(BytesIO(client.get("/export.png?step=8&theme=print&panel=code").data))
    assert picture.convert("RGB").convert("HSV").getchannel("S").getextrema() == (0, 0)


@pytest.mark.slow
def test_the_tour_as_a_handout(client):
    title, *pages = [" ".join(page.split()) for page in pages_of(client, "tour=all")]
    assert title.startswith("Moving one pebble at a time")
    shown = [scene for scene in SCENES for _ in range(scene.moves + 1)]
    for page, scene in zip(pages, shown, strict=True):
        for text in scene.paragraphs:
            assert " ".join(plain_prose(text, scene).split()) in page


def test_one_chapter_as_a_handout(client):
    assert len(pages_of(client, "tour=down")) == 6  # three scenes, each before and after its move
    assert "needs a PDF" in client.get("/export.png?tour=all").json["error"]["message"]


def test_the_command_takes_options_or_a_link(client, tmp_path):
    wanted = client.get(
        "/export.svg?m=1x3&k=any&step=2&grain=line&at=3&panel=code&theme=print"
    ).data
    link = "http://127.0.0.1:8765/?m=1x3&k=any&step=2&grain=line&at=3&panel=code&theme=dark"
    for given in (link, "1x3 any --step 2 --grain line --at 3 --panel code"):
        assert (
            pebblewalk("export", *given.split(), "--theme", "print", "-o", tmp_path / "a.svg")[0]
            == 0
        )
        assert (tmp_path / "a.svg").read_bytes() == wanted
    assert pebblewalk("export", "--tour", "lex", "-o", tmp_path / "a.pdf")[0] == 0
    for given, missing in (([], "'M'"), (["1,2"], "'K'")):
        assert missing in pebblewalk("export", *given, "-o", tmp_path / "a.pdf")[2]


def test_a_worker_imports_nothing_from_the_working_folder(client, tmp_path, monkeypatch):
    (tmp_path / "pickle.py").write_text("raise SystemExit(1)")
    monkeypatch.chdir(tmp_path)
    assert len(pages_of(client, "to=4")) == 5


def test_a_busy_server_says_so_and_an_abandoned_export_frees_its_place(client, monkeypatch):
    monkeypatch.setattr(worker, "_admitted", BoundedSemaphore(1))
    chunks = worker.prepare_in_worker("pdf", {}).chunks
    next(chunks)
    assert "busy" in client.get("/export.pdf").json["error"]["message"]
    chunks.close()
    assert len(pages_of(client, "to=4")) == 5


def test_the_offline_player_has_a_frame_for_each_step_and_stops_at_its_ends(client):
    page = client.get("/export.html?from=6&to=9").text
    frames = [json.loads(text) for text in re.findall(r'class="frame">(.*?)</script>', page)]
    pictures = [frame["regions"]["picture"] for frame in frames]
    held = [tuple(map(int, re.findall(r'data-pebbles="(\d+)"', picture))) for picture in pictures]
    assert held == listing(*EXAMPLE_1)[6:10]
    assert [bool(frame["player"]["previous"]) for frame in frames] == [False, True, True, True]
    assert [bool(frame["player"]["next"]) for frame in frames] == [True, True, True, False]


def test_a_picture_of_the_printed_program_says_that_it_is_unrepaired(client):
    assert "unrepaired" in client.get("/export.svg?variant=printed").text
    assert "unrepaired" not in client.get("/export.svg").text


def test_a_debugger_slide_has_what_the_screen_has(client):
    query = "m=1,3,1,1,1,1&k=4&grain=line&panel=code&step=5&at=12&cell=solve[3]"
    text = client.get(f"/export.svg?{query}").text
    for part in ("4→5", "old→new", ">fix<", "straight(x)", "This cell is dead", "Move the pebble"):
        assert part in text


def test_a_reader_who_stalls_loses_the_place_and_gets_no_whole_file(monkeypatch):
    monkeypatch.setattr(worker, "_running", BoundedSemaphore(1))
    monkeypatch.setattr(worker, "STALLED_SECONDS", 0.2)
    stalled = worker.prepare_in_worker("csv", {"m": "3x12", "k": "18", "to": "999999"}).chunks
    while not isinstance(next(stalled), bytes):
        pass
    assert worker._running.acquire(timeout=60)
    worker._running.release()
    with pytest.raises(ConnectionAbortedError):
        list(stalled)


def test_an_export_that_is_cancelled_in_the_queue_gives_up_its_place(monkeypatch):
    monkeypatch.setattr(worker, "_running", BoundedSemaphore(0))
    monkeypatch.setattr(worker, "_admitted", BoundedSemaphore(1))
    monkeypatch.setattr(worker, "HEARTBEAT_SECONDS", 0.01)
    waiting = worker.prepare_in_worker("pdf", {}).chunks
    assert next(waiting) == Progress(0, 18, queued=True)
    waiting.close()
    assert worker._admitted.acquire(blocking=False)


def test_a_pdf_can_be_stopped_while_it_is_being_typeset(monkeypatch):
    typeset = Event()
    monkeypatch.setattr(images, "_compiled", lambda *_, **__: typeset.wait(60) and b"whole")
    chunks = prepare("pdf", {"to": "1"}).chunks
    assert [next(chunks).done for _ in range(3)] == [1, 2, 2]
    typeset.set()
    assert [*chunks][-1] == b"whole"


def test_no_part_of_a_name_becomes_a_formula_after_a_semicolon(client):
    text = client.get("/export.csv", query_string={"m": '{"a;=1+1;": 1, "b": 1}', "k": 1}).text
    assert "a;'=1+1;" in text
    assert ";=" not in text

"""An export shows the steps that were asked for, as the definition has them."""

import csv
import json
import re
from itertools import pairwise

import pytest

from tests.known import EXAMPLE_1
from tests.reference import ORDERS, changed_boxes, listing


@pytest.mark.parametrize("order", ORDERS)
def test_csv_gives_a_solution_point_only_when_one_pebble_moves(client, order):
    _, _, *lines = csv.reader(client.get(f"/export.csv?order={order}").text.splitlines())
    for line, (old, new) in zip(lines, pairwise(listing(*EXAMPLE_1, order)), strict=True):
        jump = sum(abs(x - y) for x, y in zip(old, new, strict=True)) > 2
        assert line[-1] == ("" if jump else str(changed_boxes(old, new)[1]))


def test_a_picture_exported_while_predicting_is_the_plain_one(client):
    plain = client.get("/export.svg?step=8").text
    assert client.get("/export.svg?step=8&score=1,2&pick=3").text == plain


def test_the_offline_player_has_a_frame_for_each_step_and_stops_at_its_ends(client):
    page = client.get("/export.html?from=6&to=9&grain=line&at=4").text
    frames = [json.loads(text) for text in re.findall(r'class="frame">(.*?)</script>', page)]
    pictures = [frame["regions"]["picture"] for frame in frames]
    held = [tuple(map(int, re.findall(r'data-pebbles="(\d+)"', picture))) for picture in pictures]
    assert held == listing(*EXAMPLE_1)[6:10]
    assert [bool(frame["player"]["previous"]) for frame in frames] == [False, True, True, True]
    assert [bool(frame["player"]["next"]) for frame in frames] == [True, True, True, False]


def test_a_picture_of_the_printed_program_says_that_it_is_unrepaired(client):
    assert "unrepaired" in client.get("/export.svg?variant=printed").text
    assert "unrepaired" not in client.get("/export.svg").text

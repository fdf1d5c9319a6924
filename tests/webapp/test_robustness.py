"""Whatever is asked of any route, the answer is a page or a clear refusal."""

import random
from dataclasses import fields
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.wandering import wander
from webapp.model.view import View
from webapp.navigation.commands.registry import COMMANDS

ROUTES = [
    "/",
    "/embed",
    "/api/step",
    "/api/trace",
    "/internal/frame",
    "/internal/embed-frame",
    "/internal/overview.png",
    "/internal/export.csv",
    *(f"/export.{extension}" for extension in ("svg", "png", "pdf", "gif", "html", "csv", "doc")),
]
VIEW_PARAMS = ["m", *(field.name for field in fields(View)[1:])]
PARAMS = [*VIEW_PARAMS, "from", "to", "do", "goto", "answer", "width", "autoplay", "loop", "speed"]
TEXT = st.one_of(
    st.text(max_size=30),
    st.text("0123456789,;:x×*.-+ \t\n()[]{}=ae^²１<>&\"'%", max_size=12),
    st.sampled_from(["", "0", "1", "last", "9" * 300, "9" * 5000, "1e999", "a[1]", "printed"]),
)


def check(client, route, params):
    response = client.get(route, query_string=params)
    assert response.status_code in (200, 400)
    assert response.data
    if response.status_code == 400 and route not in ("/", "/embed"):
        assert set(response.json["error"]) == {"field", "message"}
    return response


@pytest.mark.parametrize("route", ROUTES)
def test_arbitrary_text_in_every_parameter(client, route):
    @settings(max_examples=8, derandomize=True, deadline=None, database=None)
    @given(text=TEXT)
    def throw(name, text):
        check(client, route, {"m": "1,1", "k": "1", "to": "0", name: text})

    slow = route.endswith(("png", "pdf", "gif"))  # they share their reader with the other formats
    for name in ["m", "k", "step", "from", "to"] if slow else PARAMS:
        throw(name)


@settings(max_examples=400, derandomize=True, deadline=None, database=None)
@given(m=TEXT)
def test_any_boxes_that_are_accepted_make_well_formed_svg(client, m):
    response = check(client, "/export.svg", {"m": m, "k": "0"})
    if response.status_code == 200:
        assert ElementTree.fromstring(response.data).tag.endswith("svg")


@settings(max_examples=400, derandomize=True, deadline=None, database=None)
@given(verb=st.sampled_from(sorted(COMMANDS)), argument=TEXT)
def test_arbitrary_arguments_to_every_command(client, verb, argument):
    check(client, "/internal/frame", {"do": f"{verb}:{argument}"})


STARTS = [
    "m=1,2,2,1,1&k=4",
    "m=0,1,0,2,1,0&k=2",
    "m=2&k=1",
    "m=0&k=0",
    "m=1,2,1&k=0",
    "m=1,2,1&k=4",
    "m=1,2,1&k=5&variant=printed",
    "m=1,2,3,0&k=3&variant=printed",
    "m=1,3,1,1,1,1&k=4&variant=printed&step=25",
    "m=MISSISSIPPI&k=5",
    "m=1x45&k=2&step=40",
    "m=30,2,0,15,7&k=20&step=50",
]


@pytest.mark.parametrize("start", STARTS)
def test_any_run_of_commands_leads_to_a_link_that_shows_the_same(client, start):
    wander(client, start, random.Random(start), clicks=120)

import re
from html import escape

import pytest

from webapp.model.names import Panel
from webapp.navigation.examples import EXAMPLES


def test_bad_input_keeps_what_was_typed_and_marks_its_field(client):
    response = client.get("/", query_string={"m": '1, "<x>', "k": "seven", "order": "lex"})
    assert response.status_code == 400
    assert re.search(
        r'<textarea name="m"[^>]*aria-invalid[^>]*>\n1, &#34;&lt;x&gt;<', response.text
    )
    assert 'name="k" value="seven"' in response.text
    assert "<option selected>lex" in response.text


def test_the_page_says_how_it_read_the_text(client):
    page = client.get("/?m=Mississippi&k=3").text
    assert "Read as 4 boxes: M 1, I 4, S 4, P 2 · 15 combinations · from a word" in page


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example.title)
def test_every_example_opens(client, example):
    assert 'data-step="0"' in client.get("/", query_string=example.params).text


@pytest.mark.parametrize("panel", Panel)
def test_names_stay_text(client, panel):
    name = "</script><img src=x>"
    page = client.get("/", query_string={"m": f"{name}:1, b:1", "k": 1, "step": 1, "panel": panel})
    assert "<img src=x" not in page.text
    assert escape(name) in page.text


@pytest.mark.parametrize(
    "extra", ["", "&grain=line&panel=code&arrows=up,down,solve", "&panel=place"]
)
@pytest.mark.parametrize(
    "m",
    ["1000x200", "12x200", ",".join(f"{box:箱>40}:9" for box in range(200))],
    ids=["largest boxes", "most pebbles drawn", "longest names"],
)
def test_a_page_at_the_limits_is_under_600_kb(client, m, extra):
    response = client.get(f"/?m={m}&k=1000&step=5000{extra}")
    assert response.status_code == 200
    assert len(response.data) < 600_000


@pytest.mark.parametrize("route", ["/", "/?m=", "/api/step", "/export.svg", "/nowhere", "/embed"])
def test_the_security_policy_is_strict_and_only_the_embed_may_be_framed(client, route):
    headers = client.get(route).headers
    policy = headers["Content-Security-Policy"]
    assert policy.startswith("default-src 'none'")
    assert "unsafe" not in policy
    assert policy.partition("frame-ancestors ")[2] == ("" if route == "/embed" else "'none'")
    assert ("X-Frame-Options" in headers) == (route != "/embed")


def test_an_embed_starts_inside_its_range(client):
    assert 'data-step="5"' in client.get("/embed?from=5&to=9").text
    assert client.get("/embed?from=9&to=5").status_code == 400

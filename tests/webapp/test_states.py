"""Checking a port's states, and being taken to the line at fault."""

import html
import json
import re
from itertools import product
from urllib.parse import urlsplit

import pytest

from tests.command import pebblewalk
from tests.planting import BUGS, line_named, states_with
from tests.reference import inputs

M, K = "1,3,1,1,1,1", "4"


def traced(*flags, m=M, k=K):
    return [json.loads(line) for line in pebblewalk("trace", m, k, *flags).output.splitlines()]


def checked(states, *flags, m=M, k=K):
    text = states if isinstance(states, str) else "\n".join(map(json.dumps, states))
    return pebblewalk("check", m, k, "--states", *flags, given=text)


def wrong_cell(states, **boxes):
    return json.loads(checked(states, "--json", **boxes).output)["first_wrong_cell"]


@pytest.mark.parametrize("flags", [(), ("--lines",)])
def test_our_own_trace_passes(flags, sample):
    for m, k in sample([*inputs(3, range(3)), ((1, 0, 2), "any")], 25):
        boxes = {"m": str(list(m)), "k": str(k)}
        assert checked(traced(*flags, **boxes), **boxes).status == 0, boxes


def test_lines_adds_the_events_of_the_api(client):
    events = client.get(f"/api/trace?m={M}&k={K}&step=3").json["events"]
    assert traced("--lines")[3]["events"] == events
    assert "events" not in traced()[3]


def test_any_live_cell_is_judged_and_no_dead_one(sample):
    states = traced()
    cells = product((0, 7, 22), states[0]["live"], range(6))
    for step, name, box in sample([cell for cell in cells if cell[1] != "m"], 30):
        spoilt = json.loads(json.dumps(states))
        right = states[step]["state"][name][box]
        spoilt[step]["state"][name][box] = found = not right if name == "mark" else right + 7
        wrong = wrong_cell(spoilt)
        if states[step]["live"][name][box]:
            named = [wrong[field] for field in ("step", "cell", "found", "expected")]
            assert named == [step, f"{name}[{box + 1}]", found, right]
        else:
            assert wrong is None


def test_the_papers_bug_is_found_24_steps_before_its_rows_go_wrong(client):
    status, output, _ = checked(traced("--variant", "printed"))
    assert status == 1
    assert "At step 3 (line 4 of your output), up1[4] is 3. It should be 4." in output
    assert "It is written by line 31" in output
    assert "first differ from the right ones at step 27" in output
    page = client.get(f"/?{urlsplit(output.split()[-1]).query}").text
    words = " ".join(html.unescape(re.sub("<[^>]+>", " ", page)).split())
    assert "Your program has up1[4] = 3 where it should have 4 . Compare your line 31" in words
    assert re.search(r'data-line="31"[^>]*aria-current', page)


def test_planted_bugs_are_all_found_and_most_are_traced_to_their_line(sample):
    named = [(line, line_named(old, new)) for line, old, new in sample(BUGS, 12)]
    assert all(found for _, found in named)
    assert sum(line == found for line, found in named) >= {12: 9, 39: 31}[len(named)]


def test_arrays_may_be_left_out_and_scalars_are_judged():
    assert checked([{"up1": x["state"]["up1"]} for x in traced()]).status == 0
    text = states_with("total[i] - d[up[i]], 0)", "total[i] + d[up[i]], 0)", (1, 3, 1, 1, 1, 1), 4)
    assert [wrong_cell(text)[field] for field in ("cell", "line")] == ["lower1", 15]


def test_events_are_judged_line_by_line():
    states = traced("--lines")
    (event,) = (x for x in states[5]["events"] if x["line"] == 17)
    event["writes"][0]["new"] += 1
    assert [wrong_cell(states)[field] for field in ("step", "cell", "line")] == [5, "next", 17]


@pytest.mark.parametrize(
    ("change", "status", "said"),
    [
        (lambda states: states[:9], 1, "it ends there, 21 steps early"),
        (lambda states: states[9:], 0, "from step 9 to 29"),
        (lambda states: [*states, states[0]["state"]], 1, "there are only 30 combinations"),
        (lambda states: [], 1, "There are no states"),
        (lambda states: states[:3] + states[4:], 2, "its step is 4, where 3 was due"),
        (lambda states: [states[0] | {"step": 1}], 2, "Count the steps from 0"),
        (lambda states: [{"a": [0, 0, 0, 1, 1, 1, 1]}], 2, "a must be a list of 6 entries"),
        (lambda states: [{"i": "two"}], 2, "not a whole number"),
        (lambda states: [{"m": [1] * 6}], 2, "but the boxes to check are 1 3 1 1 1 1"),
        (lambda states: [{"i": 2, "events": [3]}], 2, "its events are not like"),
        (lambda states: "0 0 1 1 1 1", 2, "one JSON object"),
    ],
)
def test_states_that_stop_run_on_or_cannot_be_read(change, status, said):
    result = checked(change(traced()))
    assert result.status == status
    assert said in result.output + result.errors


def test_states_given_as_rows_get_the_flag():
    text = pebblewalk("trace", M, K).output
    assert "add --states" in pebblewalk("check", M, K, given=text).errors


def test_the_page_takes_the_same_text(client):
    def pasted(*flags):
        data = {"m": M, "k": K, "listing": pebblewalk("trace", M, K, *flags).output}
        return client.post("/internal/check", data=data).json

    assert "yours=2:22:up1" in pasted("--variant", "printed")["query"]
    assert pasted()["query"] is None
    assert "Right. Every live cell is right" in pasted()["marked"]

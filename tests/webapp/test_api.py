import json
from pathlib import Path

import pytest

import engine
from tests.known import EXAMPLE_1, KNOWN
from tests.reference import ORDERS, changed_boxes, listing

GOLDEN = Path(__file__).parent / "golden"
ARRAYS = ("a", "d", "sum", "up", "up1", "down", "solve", "mark")


def get(client, route, m, k, **params):
    typed = ",".join(map(str, m))
    return client.get(f"/api/{route}", query_string={"m": typed, "k": k, **params}).json


@pytest.mark.parametrize("order", ORDERS)
def test_every_step_of_example_1(client, order):
    rows = listing(*EXAMPLE_1, order)
    for step, row in enumerate(rows):
        body = get(client, "step", *EXAMPLE_1, step=step, order=order)
        assert (body["step"], body["count"], body["vector"]) == (str(step), "18", list(row))
        if step == 0:
            assert body["move"] is None
            continue
        old, boxes = rows[step - 1], changed_boxes(rows[step - 1], row)
        expected = {"pivot": boxes[0], "solution": None, "source": None, "dest": None}
        if sum(abs(x - y) for x, y in zip(old, row, strict=True)) == 2:
            source, dest = sorted(boxes, key=lambda box: row[box - 1] - old[box - 1])
            expected |= {"solution": boxes[1], "source": source, "dest": dest}
        assert (body["move"], body["changed"]) == (expected, boxes)


def test_far_steps_are_exact(client):
    for case in KNOWN["seek"]:
        body = get(client, "step", case["m"], case["k"], step=case["step"])
        assert (body["step"], body["vector"]) == (case["step"], case["loopless"])
    assert get(client, "step", *EXAMPLE_1, step="last")["step"] == "17"


@pytest.mark.parametrize(
    ("query", "field", "message"),
    [
        ("m=1,2&k=4", "k", "hold only 3 pebbles"),
        ("m=1,2", "k", "missing"),
        ("m=1,x&k=1", "m", "“x”"),
        ("step=18", "step", "the last step is 17"),
        ("step=-1", "step", "negative"),
        ("order=gray", "order", "loopless, recursive, lex"),
        ("order=lex&variant=printed", "variant", "only the loopless order"),
        ("m=1x100&k=2&variant=printed", "variant", "leave its arrays"),
        ("m=1,2,3,0&k=3&variant=printed&step=2000", "step", "run away"),
    ],
)
@pytest.mark.parametrize("route", ["step", "trace"])
def test_bad_input(client, route, query, field, message):
    response = client.get(f"/api/{route}?{query}")
    assert (response.status_code, response.json["error"]["field"]) == (400, field)
    assert message in response.json["error"]["message"]


def test_the_printed_variant_gives_the_appendixs_rows(client):
    for case in KNOWN["printed"]:
        for step, row in enumerate(case["rows"]):
            body = get(client, "step", case["m"], case["k"], step=step, variant="printed")
            assert (body["vector"], body["count"]) == (row, str(len(case["rows"])))
    last = get(client, "step", (3, 3, 3), 2, step="last", variant="printed")["printed"]
    assert "ended early" in [fault["kind"] for fault in last["faults"]]


def test_the_state_at_the_start_is_the_appendixs(client):
    body = get(client, "trace", *EXAMPLE_1)
    assert {name: body["state"][name] for name in ("i", *ARRAYS)} == {
        "i": 2,
        "a": [0, 0, 2, 1, 1],
        "d": [1, 1, -1, -1, -1],
        "sum": [0, 0, 1, 3, 4],
        "up": [1, 2, 3, 4, 5],
        "up1": [1, 2, 3, 4, 5],
        "down": [4, 4, 4, 4, 0],
        "solve": [5] * 5,
        "mark": [False] * 5,
    }
    assert (body["container"], body["stacks"]) == ([3, 3, 4, 5], [[], [], [1, 2], [3], [4]])
    following = get(client, "trace", *EXAMPLE_1, step=1)
    assert following["container"] == [3, 3, 4, 2]
    assert following["stacks"] == [[], [4], [1, 2], [3], []]


def test_the_stale_up1_in_the_trace(client):
    def state(step, variant):
        return get(client, "trace", (1, 3, 1, 1, 1, 1), 4, step=step, variant=variant)["state"]

    for variant, expected in {"printed": (2, 5, 5), "repaired": (4, 3, 3)}.items():
        found = state(22, variant)["up1"][3], state(24, variant)["down"][1], state(26, variant)["i"]
        assert found == expected


def test_empty_boxes_keep_their_numbers(client):
    m, k = (0, 1, 0, 2, 1), 2
    rows = listing(m, k)
    for step in range(len(rows) - 1):
        body = get(client, "trace", m, k, step=step)
        pivot, solution = changed_boxes(rows[step], rows[step + 1])
        assert (body["state"]["i"], body["state"]["solve"][pivot - 1]) == (pivot, solution)
        assert (body["state"]["a"], body["state"]["up"][2]) == (list(rows[step]), None)
        written = [
            event["writes"][0]["level"] for event in body["events"] if event["line"] in (9, 10)
        ]
        assert written == [pivot, solution]


def test_only_the_printed_program_has_a_replay_limit(client):
    refusal = get(client, "trace", [3] * 12, 18, step=10**6, variant="printed")["error"]
    assert "1,000,000" in refusal["message"]
    body = get(client, "trace", [3] * 12, 18, step=10**6 + 1)
    assert tuple(body["state"]["a"]) == engine.unrank([3] * 12, 18, 10**6 + 1)
    body = get(client, "trace", [3] * 12, 18, step=10**6, order="recursive")
    assert [call["j"] for call in body["stack"]] == KNOWN["seek"][0]["recursive"]


@pytest.mark.parametrize("path", sorted(GOLDEN.glob("*.json")), ids=lambda path: path.stem)
def test_golden_traces(client, path):
    golden = json.loads(path.read_text(encoding="utf-8"))
    assert client.get(golden["request"]).json == golden["response"]

"""Try the four additions of docs/architecture.md. test_layout.py runs this in a copy with them."""

import random
from itertools import pairwise

import engine
from tests.reference import changed_boxes, inputs, listing
from tests.wandering import wander
from webapp import create_app

app = create_app()
app.testing = True
client = app.test_client()

for m, k in inputs(4, range(3)):
    rows = listing(m, k, "forks")
    assert list(engine.combinations(m, k, "forks")) == rows
    assert all(len(changed_boxes(*pair)) == 2 for pair in pairwise(rows))
    for step, row in enumerate(rows):
        assert engine.unrank(m, k, step, "forks") == row
        assert engine.rank(m, row, "forks") == step
        assert list(engine.combinations(m, k, "forks", step)) == rows[step:]
assert "Only nodes with a choice have a parity" in client.get("/?order=forks").text.replace(
    '<span class="term" tabindex="0" aria-describedby="term-parity">parity</span>', "parity"
)

stuttered = client.get("/api/step?variant=stutter&step=3").json
assert (stuttered["count"], stuttered["vector"]) == ("36", [0, 1, 2, 1, 0])
assert stuttered["stutter"]["faults"][0]["kind"] == "repeated"
assert 'data-step="1"' in client.get("/?variant=stutter&do=fault:").text

for start in ("order=forks", "variant=stutter", "variant=stutter&order=lex"):
    assert client.get(f"/api/trace?{start}").status_code == 400
    for route in ("", "embed", "export.svg", "export.csv", "export.html", "internal/overview.png"):
        assert client.get(f"/{route}?{start}").data
    for seed in range(20):
        wander(client, start, random.Random(seed), clicks=3)

assert "room for 3 more pebbles" in client.get("/?panel=room").text
assert client.get("/export.txt?to=1").text == "(0, 0, 2, 1, 1)\n(0, 1, 2, 1, 0)\n"
assert 'formaction="export.txt"' in client.get("/").text
print("tried")

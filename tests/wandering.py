"""Click about at random, checking that each link shows what its click did."""

MOVES = [
    *("move:1", "move:1", "move:-1", "move:9", "move:-30", "seek:last", "seek:0", "seek:7"),
    *("over:", "out:", "break:", "watch:a[1]", "watch:i", "continue:", "reverse:", "fault:"),
    *("who:i", "who:a[1]", "who:lower", "blame:i", "arrows:up", "arrows:down", "arrows:solve"),
    *("grain:line", "grain:line", "grain:phase", "grain:combination", "set:cell=b[1]"),
    *("order:lex", "order:recursive", "order:loopless", "variant:printed", "variant:repaired"),
    *("twist:", "predict:", "answer:1", "answer:2", "answer:3", "onward:", "backward:"),
    *(f"set:panel={panel}" for panel in ("step", "code", "place", "counting", "cost", "faults")),
    *("set:focus=1", "set:tour=solve", "present:1", "present:0", "who:up1[4]"),
    *(
        "later:2",
        "earlier:1",
        "break:9:1",
        "before:d[1]",
        "set:cell=solve[2]",
        "set:cell=mark[1]",
        "set:at=-3",
    ),
]


def wander(client, start, rng, clicks):
    query = start
    for _ in range(clicks):
        width = rng.choice((360, 700, 1200))
        action = rng.choice(MOVES).replace("=", "%3D")
        response = client.get(f"/internal/frame?{query}&do={action}&width={width}")
        assert response.status_code == 200, (query, action, response.json)
        query = response.json["query"]
        again = client.get(f"/internal/frame?{query}&width={width}").json
        assert again["query"] == query
        for region in ("picture", "sentence", "panel", "guide"):
            assert again["regions"][region] == response.json["regions"][region]
        if "tour=" in query and rng.random() < 0.3:
            query = start

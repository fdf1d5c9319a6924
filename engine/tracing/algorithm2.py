"""Algorithm 2 as the paper lays it out, pausing after each line."""

from collections.abc import Iterator

from engine.memory import Memory

LEVEL_VALUED = frozenset({"i", "ii", "n", "up", "up1", "down", "solve"})


def lines(memory: Memory, repaired: bool) -> Iterator[int]:
    """Run from one output to the next, yielding each line's number once it has run."""
    v = memory.scalars
    a, m, b, d, total, up, up1, down, solve, mark = memory.arrays.values()
    i, k, n = v.get("i", 0), v.get("k", 0), v.get("n", 0)
    if i == 0:
        yield 37
        return
    yield 5
    v["lower"] = max(k - b[v["i"] + 1] - total[i], 0)
    yield 6
    v["upper"] = min(k - total[v["i"]], m[i])
    yield 7
    blocked = a[v["i"]] == (v["upper"] if d[i] > 0 else v["lower"])
    yield 8
    if not blocked:
        a[v["i"]] += d[i]
        yield 9
        a[solve[v["i"]]] -= d[i]
        yield 10
    up[i] = v["i"]
    yield 12
    last_child = a[v["i"]] == (v["upper"] if d[i] > 0 else v["lower"])
    yield 13
    if last_child:
        up[i] = up[v["i"] - 1]
        up[i - 1] = i - 1
        yield 14
        v["lower1"] = max(k - b[v["i"] + 1] - total[i] - d[up[i]], 0)
        yield 15
        v["upper1"] = min(k - total[v["i"]] - d[up[i]], m[i])
        yield 16
        v["next"] = v["upper1"] if d[v["i"]] > 0 else v["lower1"]
        yield 17
        solve[up[i]] = i if a[v["i"]] != v["next"] else solve[i]
        yield 18
        mark[up[v["i"]]] = mark[i] = 1
        yield 19
        placed = total[v["i"]] + a[i]
        v["up_point"] = placed == k or placed + b[i + 1] == k or i == n - 1
        yield 20
        if v["lower1"] != v["upper1"]:
            total[v["i"]] += d[up[i]]
        yield 21
        placed = total[v["i"]] + v["next"]
        v["next_landing"] = placed == k or placed + b[i + 1] == k or i == n - 1
        yield 22
        up1[i] = up1[v["i"] - 1]
        up1[i - 1] = i - 1
        yield 23
        if v["lower1"] == v["upper1"]:
            down[up1[i]] = v["i"]
            yield 24
        else:
            yield 24
            if v["next_landing"]:
                down[up[i]] = v["i"]
                yield 25
            else:
                yield 25
                down[up[i]] = down[v["i"]]
                yield 26
        if v["next_landing"]:
            up1[i] = v["i"]
        yield 27
        d[v["i"]] *= -1
        yield 28
    going_up = v["up_point"]
    yield 30
    if going_up:
        v["ii"] = v["i"]
        v["i"] = up[i]
        up[i] = i
        if repaired:
            up1[i] = i
        v["up_point"] = 0
        yield 31
    else:
        if not mark[down[v["i"]]]:
            solve[down[i]] = solve[i]
        yield 33
        mark[v["i"]] = 0
        v["i"] = down[i]
        yield 34
    v["i"]  # line 36 only looks at it
    yield 36


def forget_temporaries(memory: Memory) -> None:
    """Keep the scalars that live from one move to the next."""
    memory.scalars = {name: memory.scalars[name] for name in ("k", "n", "i", "up_point")}


def phase_of(line: int, previous_line: int) -> str:
    """Line 31 starts the climb for the next move, which is over by that move's line 5."""
    if line in (5, 31, 37) or previous_line == 31:
        return "up"
    return "cross" if line <= 10 else "down"


def depth_of(line: int) -> int:
    return 1 if line in (9, 10, 31, 33, 34) or 14 <= line <= 28 else 0

"""Slow, obvious models to test against. They share no code with the engine."""

from itertools import islice, product

ORDERS = ("loopless", "recursive", "lex")
TAKES_A_TURN = {
    "loopless": lambda first, children: first or children > 1,
    "recursive": lambda first, children: True,
    "lex": lambda first, children: False,
    "forks": lambda first, children: children > 1,  # the example in docs/architecture.md
}


def bounded(rows):
    """As a list, so that a run that never ends fails its test instead of hanging it."""
    return list(islice(rows, 10_000))


def brute_force(m, k):
    return [a for a in product(*(range(capacity + 1) for capacity in m)) if sum(a) == k]


def twisted_levels(m, k, order):
    """Each level as (prefix, parity or None) pairs, built straight from the definition."""
    level = [()] if k <= sum(m) else []
    for i, capacity in enumerate(m):
        beyond = sum(m[i + 1 :])
        described, below, turns = [], [], 0
        for place, prefix in enumerate(level):
            left = k - sum(prefix)
            labels = [j for j in range(capacity + 1) if 0 <= left - j <= beyond]
            parity = None
            if TAKES_A_TURN[order](first=place == 0, children=len(labels)):
                parity, turns = turns % 2, turns + 1
            described.append((prefix, parity))
            below += [(*prefix, j) for j in (labels[::-1] if parity else labels)]
        yield described
        level = below
    yield [(prefix, None) for prefix in level]


def listing(m, k, order="loopless"):
    *_, leaves = twisted_levels(m, k, order)
    return [prefix for prefix, _ in leaves]


def inputs(n, capacities):
    for m in product(capacities, repeat=n):
        for k in range(sum(m) + 2):
            yield m, k


def changed_boxes(old, new):
    return [box for box, (x, y) in enumerate(zip(old, new, strict=True), 1) if x != y]

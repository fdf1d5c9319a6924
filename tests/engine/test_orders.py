import random
import sys
from itertools import islice, pairwise

import pytest

import engine
from tests.known import KNOWN
from tests.reference import ORDERS, bounded, brute_force, inputs, listing


@pytest.mark.parametrize("order", ORDERS)
def test_known_listings(order):
    for case in KNOWN["orders"]:
        rows = bounded(engine.combinations(case["m"], case["k"], order))
        assert [list(a) for a in rows] == case[order]


@pytest.mark.parametrize("order", ORDERS)
@pytest.mark.parametrize("n", range(6))
def test_every_small_input_matches_the_definition_and_brute_force(n, order):
    for m, k in inputs(n, range(4) if n < 5 else range(3)):
        rows = bounded(engine.combinations(m, k, order))
        assert rows == listing(m, k, order), (m, k)
        assert sorted(rows) == brute_force(m, k)
        assert engine.count(m, k) == len(rows)


@pytest.mark.parametrize(("n", "capacities"), [(6, (1, 2, 3)), (7, (1, 2)), (7, (1, 3))])
def test_algorithm_2_on_inputs_deep_enough_for_the_stale_up1(n, capacities):
    for m, k in inputs(n, capacities):
        expected = listing(m, k)
        assert list(islice(engine.combinations(m, k), len(expected) + 1)) == expected, (m, k)


@pytest.mark.parametrize(
    ("m", "k", "rows"),
    [
        pytest.param((1, 2, 1), 0, 1, id="no pebbles"),
        pytest.param((1, 2, 1), 4, 1, id="full boxes"),
        pytest.param((2,), 1, 1, id="one box"),
        pytest.param((), 0, 1, id="no boxes"),
        pytest.param((), 1, 0, id="no boxes for a pebble"),
        pytest.param((1, 2, 1), 5, 0, id="too many pebbles"),
        pytest.param((3, 3, 3), 2, 6, id="last box not full"),
        pytest.param((1, 2, 3, 0), 3, 6, id="empty box"),
        pytest.param((1, 3, 1, 1, 1, 1), 4, 30, id="stale up1"),
    ],
)
def test_each_repair(m, k, rows):
    assert list(islice(engine.combinations(m, k), rows + 1)) == listing(m, k)
    assert engine.count(m, k) == rows
    assert len(list(islice(engine.moves(m, k), rows + 1))) == max(rows - 1, 0)


@pytest.mark.parametrize("order", ["loopless", "recursive"])
def test_random_wide_inputs_move_one_pebble_and_agree_with_seeking(order):
    rng = random.Random(7)
    for _ in range(60):
        m = [rng.choice((0, 1, 1, 2, 3, 9)) for _ in range(rng.randint(2, 50))]
        k = rng.randint(0, sum(m))
        rows = list(islice(engine.combinations(m, k, order), 1500))
        assert len(set(rows)) == len(rows)
        assert rows[-1] == engine.unrank(m, k, len(rows) - 1, order)
        for old, new in pairwise(rows):
            assert sorted(y - x for x, y in zip(old, new, strict=True) if x != y) == [-1, 1]


@pytest.mark.parametrize("order", ORDERS)
def test_thousands_of_boxes(order):
    n = 3 * sys.getrecursionlimit()
    rows = list(islice(engine.combinations([1] * n, 2, order), 50))
    assert rows[-1] == engine.unrank([1] * n, 2, 49, order)
    assert engine.rank([1] * n, rows[-1], order) == 49
    assert next(engine.combinations([1] * n, 2, order, start=49)) == rows[-1]


@pytest.mark.parametrize("order", ORDERS)
def test_vast_capacities_start_at_once(order):
    assert next(engine.combinations([10**30] * 3, 10**30, order)) == (0, 0, 10**30)
    assert len(list(engine.combinations([10**30] * 3, 2, order, start=1))) == 5


def test_moves_turn_each_vector_into_the_next():
    for m, k in inputs(4, range(3)):
        rows = listing(m, k)
        for (old, new), (source, dest) in zip(pairwise(rows), engine.moves(m, k), strict=True):
            assert (new[source], new[dest]) == (old[source] - 1, old[dest] + 1)


@pytest.mark.parametrize(
    ("call", "error"),
    [
        (lambda: engine.combinations([1, -1], 1), ValueError),
        (lambda: engine.combinations([1, 1.5], 1), TypeError),
        (lambda: engine.combinations([1], 1, order="gray"), ValueError),
        (lambda: engine.combinations([1], 1, start=-1), ValueError),
        (lambda: engine.moves([1], -1), ValueError),
        (lambda: engine.multiset_combinations("ab", 0.5), TypeError),
        (lambda: engine.count([1], "1"), TypeError),
        (lambda: engine.rank([1, 1], [2, 0]), ValueError),
        (lambda: engine.rank([1, 1], [1]), ValueError),
        (lambda: engine.unrank([1, 1], 1, 2), ValueError),
    ],
)
def test_bad_arguments_fail_at_the_call(call, error):
    with pytest.raises(error):
        call()

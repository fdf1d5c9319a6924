"""Counters, mappings and arrays as multisets."""

import random
from collections import Counter
from types import MappingProxyType

import numpy
import pytest
from sympy.utilities.iterables import multiset_combinations as sympys

import engine


def choices(items, k):
    return sorted("".join(sorted(row)) for row in engine.multiset_combinations(items, k))


def test_a_tally_gives_what_sympy_gives():
    rng = random.Random(1)
    for _ in range(60):
        counts = {letter: rng.randint(1, 3) for letter in "abcd"[: rng.randint(1, 4)]}
        k = rng.randint(1, 6)
        expected = sorted("".join(row) for row in sympys(dict(counts), k))
        for tally in (counts, Counter(counts), MappingProxyType(counts), counts | {"z": 0}):
            assert choices(tally, k) == expected
            assert engine.count(tally, k) == len(expected)
    assert choices(Counter("aab"), 2) == ["aa", "ab"]
    assert choices({"a": numpy.int64(2)}, 2) == ["aa"]


def test_every_function_takes_a_tally_for_its_capacities():
    primes = {2: 2, 3: 1, 5: 1}
    assert engine.count(primes, 2) == 4
    assert list(engine.combinations(primes, 2)) == list(engine.combinations([2, 1, 1], 2))
    assert list(engine.moves(primes, 2)) == list(engine.moves([2, 1, 1], 2))
    assert engine.unrank(primes, 2, engine.rank(primes, Counter([5, 2]))) == (1, 0, 1)


@pytest.mark.parametrize("value", ["x", None, 0.5, 2.0, True, -1, [2]])
def test_other_mappings_are_their_keys(value):
    assert choices({"a": value, "b": 2}, 2) == ["ab"]
    assert engine.count({1: value, 2: 2}, 1) == 2


@pytest.mark.parametrize(
    ("call", "error"),
    [
        (lambda: engine.multiset_combinations(Counter(a=-1), 1), ValueError),
        (lambda: engine.count(Counter(a=0.5), 1), TypeError),
        (lambda: engine.rank(Counter("ab"), Counter("c")), ValueError),
    ],
)
def test_a_counter_that_is_no_multiset_is_refused(call, error):
    with pytest.raises(error):
        call()


def test_the_rows_of_an_array_are_items():
    rows = engine.multiset_combinations(numpy.array([[1, 2], [1, 3], [1, 2]]), 2)
    assert [[item.tolist() for item in row] for row in rows] == [[[1, 2], [1, 3]], [[1, 2], [1, 2]]]
    unlike = [numpy.array([1, 1]), numpy.array([1]), 1, numpy.array([1, 1, 1]), [1]]
    assert len(list(engine.multiset_combinations(unlike, 1))) == 5

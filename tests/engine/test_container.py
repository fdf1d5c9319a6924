import random
from itertools import combinations, pairwise

import engine
from tests.reference import bounded


def test_the_papers_first_move():
    rows = engine.multiset_combinations([1, 2, 2, 3, 3, 4, 5], 4)
    assert (next(rows), next(rows)) == ((3, 3, 4, 5), (3, 3, 4, 2))


def test_shuffled_items_give_every_choice_once_changing_one_slot():
    rng = random.Random(3)
    for _ in range(150):
        items = rng.choices("abcdef", k=rng.randint(0, 9))
        k = rng.randint(0, len(items) + 1)
        rows = bounded(engine.multiset_combinations(iter(items), k))
        expected = sorted(set(combinations(sorted(items), k)))
        assert sorted(tuple(sorted(row)) for row in rows) == expected
        for old, new in pairwise(rows):
            assert sum(x != y for x, y in zip(old, new, strict=True)) == 1


def test_items_need_be_neither_hashable_nor_sortable():
    rows = list(engine.multiset_combinations([[1], None, {"a": 1}, [1]], 3))
    tallies = [(row.count([1]), row.count(None), row.count({"a": 1})) for row in rows]
    assert sorted(tallies) == [(1, 1, 1), (2, 0, 1), (2, 1, 0)]


def test_a_hashable_item_joins_an_equal_unhashable_one():
    assert list(engine.multiset_combinations([frozenset({1}), {1}], 1)) == [({1},)]

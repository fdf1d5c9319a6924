"""The Counting panel: inclusion and exclusion, grouped by how many boxes overflow."""

from functools import lru_cache
from typing import NamedTuple

from engine.inclusion_exclusion import Term, signed_total, terms_by_size
from webapp.display.panels.space import Space
from webapp.navigation.snapshot import Snapshot

LARGEST_SET = 5
TERMS_SHOWN = 4


class Group(NamedTuple):
    size: int
    total: int  # with its sign
    terms: list[Term]
    terms_hidden: int


class CountingPanel(NamedTuple):
    groups: list[Group]
    rest: int | None  # the signed sum over all larger sets, if there are any
    total: int


def build(now: Snapshot, space: Space) -> CountingPanel:
    if now.view.k is None:  # a product, which needs no terms
        return CountingPanel([], None, now.source.tree.count)
    return work_out(now.view.m, now.view.k)


@lru_cache(maxsize=128)
def work_out(m: tuple[int, ...], k: int) -> CountingPanel:
    groups = [
        Group(
            size,
            (-1) ** size * sum(term.sets * term.ways for term in terms),
            terms[:TERMS_SHOWN],
            max(len(terms) - TERMS_SHOWN, 0),
        )
        for size, terms in enumerate(terms_by_size(m, k, LARGEST_SET + 1))
    ]
    shown, total = groups[: LARGEST_SET + 1], signed_total(m, k)
    rest = total - sum(group.total for group in shown) if len(groups) > len(shown) else None
    return CountingPanel(shown, rest, total)

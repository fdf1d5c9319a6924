"""The only state the server keeps: what is dear to work out for an input, bounded by size."""

import sys
from threading import Condition

from cachetools import LRUCache, cached

from engine.tracing.printed import Printed
from engine.tracing.replay import STRIDE, Repaired, Replay
from engine.tree import Tree
from webapp import limits

MEGABYTE = 2**20


def _tree_bytes(tree: Tree) -> int:
    # The last sum of a row is its largest, so this is an upper bound.
    return 4096 + sum(200 + len(sums) * (16 + sys.getsizeof(sums[-1])) for _, sums in tree.rows)


def _replay_bytes(replay: Replay) -> int:
    """What it will hold once replayed to the limit, since it grows after being cached."""
    hashes = 8 * limits.REPLAYED_STEPS if isinstance(replay, Printed) else 0
    return replay.checkpoint_bytes * (limits.REPLAYED_STEPS // STRIDE + 1) + hashes


# With a condition, a class that opens one link together builds its tables once.
@cached(LRUCache(96 * MEGABYTE, getsizeof=_tree_bytes), condition=Condition())
def tree_for(m: tuple[int, ...], k: int) -> Tree:
    return Tree(m, k, "loopless")


@cached(LRUCache(96 * MEGABYTE, getsizeof=_replay_bytes), condition=Condition())
def replay_for(m: tuple[int, ...], k: int, printed: bool) -> Replay:
    return Printed(m, k, tree_for(m, k).count) if printed else Repaired(m, k)

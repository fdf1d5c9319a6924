"""Facts about a small tree in the loopless order, by looking through all of its rows.

Levels count from 1. A move is known by the step that it leads to.
"""

from functools import cache

from tests.reference import changed_boxes, listing, twisted_levels


class World:
    def __init__(self, m, k):
        self.m, self.k, self.n, self.rows = m, k, len(m), listing(m, k)
        self.parities = [dict(level) for level in twisted_levels(m, k, "loopless")]
        self.children = cache(self.children)

    def children(self, prefix):
        """The labels under a node, in the order drawn."""
        depth = len(prefix)
        return list(dict.fromkeys(row[depth] for row in self.rows if row[:depth] == prefix))

    def label(self, step, level):
        return self.rows[step][level - 1]

    def placed(self, step, level):
        return sum(self.rows[step][: level - 1])

    def siblings(self, step, level):
        return self.children(self.rows[step][: level - 1])

    def is_open(self, step, level):
        return self.siblings(step, level)[-1] != self.label(step, level)

    def is_odd_above(self, step, level):
        return self.parities[level - 1][self.rows[step][: level - 1]] == 1

    def fork(self, step):
        """The deepest level whose node has a sibling."""
        return max(level for level in range(1, self.n + 1) if len(self.siblings(step, level)) > 1)

    def pivot(self, move):
        return changed_boxes(self.rows[move - 1], self.rows[move])[0]

    def solution(self, move):
        return changed_boxes(self.rows[move - 1], self.rows[move])[1]

    def next_move(self, step, levels):
        """The first move after that step whose pivot is among the levels, or None."""
        later = range(step + 1, len(self.rows))
        return next((move for move in later if self.pivot(move) in levels), None)

    def disturbed(self, step, level, change):
        """The later boxes' labels, were they to share one pebble more or less as first children."""
        row = self.rows[step]
        left, labels = sum(row[level:]) + change, []
        for depth in range(level, self.n):
            nodes = list(self.parities[depth].items())
            passed = nodes[: [prefix for prefix, _ in nodes].index(row[:depth]) + 1]
            odd = sum(parity is not None for _, parity in passed) % 2
            labels.append(
                min(left, self.m[depth]) if odd else max(left - sum(self.m[depth + 1 :]), 0)
            )
            left -= labels[-1]
        return (*row[:level], *labels)
